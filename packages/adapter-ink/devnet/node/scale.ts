// The little of the SCALE codec that the node needs. It never decodes a call, so it needs no metadata.
import { compactAddLength, compactFromU8aLim, compactToU8a } from "@polkadot/util";
import { blake2AsU8a } from "@polkadot/util-crypto";

export type Hex = `0x${string}`;

export const toHex = (bytes: Uint8Array): Hex =>
  `0x${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex")}`;
export const fromHex = (hex: string): Buffer => Buffer.from(hex.slice(2), "hex");
export const hashOf = (bytes: Uint8Array): Hex => toHex(blake2AsU8a(bytes));

export const concat = (...parts: (Uint8Array | number[])[]): Buffer =>
  Buffer.concat(parts.map((part) => (Array.isArray(part) ? Uint8Array.from(part) : part)));

/** An unsigned integer of `size` bytes. */
export const uint = (value: number | bigint, size: number): Buffer =>
  Buffer.from(value.toString(16).padStart(size * 2, "0"), "hex").reverse();
export const option = (value: Uint8Array | undefined): Buffer => (value ? concat([1], value) : concat([0]));
export const optionalBytes = (value: Uint8Array | undefined): Buffer =>
  option(value && compactAddLength(value));
export const vector = (items: Uint8Array[]): Buffer => concat(compactToU8a(items.length), ...items);

/** Takes values off the front of some bytes. */
export class Reader {
  #rest: Buffer;

  constructor(bytes: Buffer) {
    this.#rest = bytes;
  }

  take(length = this.#rest.length): Buffer {
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }

  u8 = (): number => this.take(1).readUInt8();
  u32 = (): number => this.take(4).readUInt32LE();
  u64 = (): bigint => this.take(8).readBigUInt64LE();
  bytes = (): Buffer => this.take(this.compact());

  compact(): number {
    const [size, value] = compactFromU8aLim(this.#rest);
    this.take(size);
    return value;
  }

  vector<Item>(item: () => Item): Item[] {
    return Array.from({ length: this.compact() }, item);
  }
}
