import { CrossholdError } from "@crosshold/core";
import { quoted, Recent } from "@crosshold/core/adapter";
import { networkError } from "@crosshold/core/rpc";
import { expandMetadata, Metadata, TypeRegistry } from "@polkadot/types";
import { findUnknownExtensions } from "@polkadot/types/extrinsic/signedExtensions";
import type { Call as RuntimeCall, SiLookupTypeId, Weight } from "@polkadot/types/interfaces";
import type { DecoratedMeta } from "@polkadot/types/metadata/decorate/types";
import type { Codec } from "@polkadot/types/types";
import { compactStripLength, hexToU8a, isHex, u8aToHex } from "@polkadot/util";
import type { Node } from "./node.js";
import { type Weights, weightsOf } from "./weights.js";

/** What a signature commits to, so that it holds for one runtime only. */
export interface Version {
  readonly specVersion: number;
  readonly transactionVersion: number;
}

/** One value in the chain's storage. */
export interface Slot<T> {
  readonly key: string;
  decode(hex: string | undefined): T | undefined;
}

/** The integer in a codec of any width. */
export const integer = (codec: unknown): bigint => BigInt(String(codec ?? 0));

const lacks = (what: string) =>
  new CrossholdError("UNSUPPORTED", `This chain's runtime has no ${what}. Check the backend's url.`);

/** One version of a chain's runtime, as its metadata describes it. */
export class Runtime {
  readonly registry = new TypeRegistry();
  readonly version: Version;
  readonly #metadata: Metadata;
  readonly #pallets: DecoratedMeta;

  constructor({ specVersion, transactionVersion }: Version, bytes: Uint8Array) {
    const metadata = new Metadata(this.registry, bytes);
    this.registry.setMetadata(metadata, undefined, undefined, true);
    this.version = { specVersion, transactionVersion };
    this.#metadata = metadata;
    this.#pallets = expandMetadata(this.registry, metadata);
  }

  has(pallet: string): boolean {
    return this.#pallets.query[pallet] !== undefined;
  }

  constant<T = Codec>(pallet: string, name: string): T | undefined {
    return this.#pallets.consts[pallet]?.[name] as T | undefined;
  }

  slot<T = Codec>(pallet: string, name: string, ...args: unknown[]): Slot<T> {
    const entry = this.#pallets.query[pallet]?.[name];
    if (!entry) throw lacks(`${pallet}.${name}`);
    const { type } = entry.meta;
    const lookup = this.registry.createLookupType(type.isMap ? type.asMap.value : type.asPlain);
    return {
      key: u8aToHex(compactStripLength(entry(...args))[1]),
      decode: (hex) => (hex === undefined ? undefined : this.decode<T>(lookup, hexToU8a(hex))),
    };
  }

  call(pallet: string, name: string, ...args: unknown[]): RuntimeCall {
    const create = this.#pallets.tx[pallet]?.[name];
    if (!create) throw lacks(`${pallet}.${name}`);
    return create(...args);
  }

  encode(type: string, value: unknown): Uint8Array {
    return this.registry.createType(type, value).toU8a();
  }

  decode<T>(type: string, bytes: Uint8Array): T {
    try {
      return this.registry.createTypeUnsafe(type, [bytes]) as T;
    } catch (cause) {
      throw networkError("sent data that its own metadata does not describe", cause);
    }
  }

  /** polkadot.js encodes nothing for a signed extension that it does not know, which suits only an empty one. */
  requireSignable(): void {
    const unknown = findUnknownExtensions(this.registry.signedExtensions);
    // polkadot.js loses an extension's implicit data when it converts older metadata to version 16.
    const extensions =
      this.#metadata.version >= 16
        ? this.#metadata.asV16.extrinsic.transactionExtensions.map((each) => [each, each.implicit] as const)
        : this.#metadata.asV15.extrinsic.signedExtensions.map(
            (each) => [each, each.additionalSigned] as const,
          );
    for (const [{ identifier, type }, implicit] of extensions) {
      const name = identifier.toString();
      if (!unknown.includes(name) || (this.#isEmpty(type) && this.#isEmpty(implicit))) continue;
      throw new CrossholdError(
        "UNSUPPORTED",
        `This chain's transactions need the signed extension ${quoted(name)}, which Crosshold cannot fill in. Use this backend only to read.`,
      );
    }
  }

  /** Whether a type takes no bytes. */
  #isEmpty(id: SiLookupTypeId): boolean {
    const { def } = this.registry.lookup.getSiType(id);
    if (def.isComposite) return def.asComposite.fields.every(({ type }) => this.#isEmpty(type));
    if (def.isTuple) return def.asTuple.every((type) => this.#isEmpty(type));
    return def.isArray && (def.asArray.len.isZero() || this.#isEmpty(def.asArray.type));
  }

  /** The name under which this runtime's own `DispatchError` is registered. */
  get dispatchErrorType(): string {
    const field = this.#pallets.events.system?.ExtrinsicFailed?.meta.fields[0];
    if (!field) throw lacks("system.ExtrinsicFailed");
    return this.registry.createLookupType(field.type);
  }

  get existentialDeposit(): bigint {
    return integer(this.constant("balances", "existentialDeposit"));
  }

  /** The most that one ordinary extrinsic may weigh. */
  get maxExtrinsic(): Weights {
    type Limits = {
      maxBlock: Weight;
      perClass: { normal: { maxExtrinsic: { unwrapOr(or: Weight): Weight } } };
    };
    const limits = this.constant<Limits>("system", "blockWeights");
    if (!limits) throw lacks("system.blockWeights");
    return weightsOf(limits.perClass.normal.maxExtrinsic.unwrapOr(limits.maxBlock));
  }
}

/** Reads a runtime from the node, at the block with the hash `at` (default: the newest). */
export async function loadRuntime(node: Node, at?: string): Promise<Runtime> {
  const [version, metadata] = await Promise.all([
    node.request<Version>("state_getRuntimeVersion", at),
    node.request("state_getMetadata", at),
  ]);
  try {
    if (!isHex(metadata)) throw new Error("The metadata is not hex.");
    return new Runtime(version, hexToU8a(metadata));
  } catch (cause) {
    throw networkError("sent metadata that cannot be read", cause);
  }
}

/** A chain's runtime as it changes. An upgrade can move calls and events, and voids earlier signatures. */
export class Runtimes {
  current: Runtime;
  readonly #node: Node;
  readonly #others = new Recent<Runtime>(4);

  constructor(node: Node, current: Runtime) {
    this.#node = node;
    this.current = current;
  }

  /** Asks the node which runtime it runs now, and makes that the current one. */
  async refresh(): Promise<Runtime> {
    const { specVersion } = await this.#node.request<Version>("state_getRuntimeVersion");
    if (specVersion !== this.current.version.specVersion) {
      // Pinned, so that the version and the metadata are of one block.
      this.current = await loadRuntime(this.#node, await this.#node.hash("chain_getBlockHash"));
    }
    return this.current;
  }

  /** The runtime that executed a block, which is the one that its parent left. */
  async thatRan(hash: string, specVersion = this.current.version.specVersion): Promise<Runtime> {
    if (specVersion === this.current.version.specVersion) return this.current;
    const known = this.#others.get(String(specVersion));
    if (known) return known;
    const { parentHash } = await this.#node.request<{ parentHash: string }>("chain_getHeader", hash);
    const runtime = await loadRuntime(this.#node, parentHash);
    this.#others.set(String(specVersion), runtime);
    return runtime;
  }
}
