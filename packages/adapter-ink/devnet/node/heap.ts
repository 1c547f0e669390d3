const PAGE = 65_536;
/** The runtime's allocator writes into the eight bytes before each allocation. */
const HEADER = 8;
/** Growing is slow, so each time takes this many pages more than it needs. */
const SPARE_PAGES = 32;

/** A runtime's memory, which the host allocates. A span is a pointer, with a length in its upper 32 bits. */
export class Heap {
  readonly #memory: WebAssembly.Memory;
  readonly #orders = new Map<number, number>();
  readonly #freed: number[][] = Array.from({ length: 33 }, () => []);
  #bytes: Uint8Array;
  #top: number;

  constructor(memory: WebAssembly.Memory, base: number) {
    this.#memory = memory;
    this.#bytes = new Uint8Array(memory.buffer);
    this.#top = Math.ceil(base / HEADER) * HEADER;
  }

  allocate(size: number): number {
    const order = 32 - Math.clz32(Math.max(size, HEADER) - 1);
    const reused = this.#freed[order]?.pop();
    if (reused) return reused;
    const pointer = this.#top + HEADER;
    this.#top = pointer + 2 ** order;
    this.#orders.set(pointer, order);
    if (this.#top > this.#bytes.length) {
      this.#memory.grow(Math.ceil((this.#top - this.#bytes.length) / PAGE) + SPARE_PAGES);
      this.#bytes = new Uint8Array(this.#memory.buffer);
    }
    return pointer;
  }

  free(pointer: number): void {
    this.#freed[this.#orders.get(pointer) ?? 0]?.push(pointer);
  }

  readAt(pointer: number, length: number): Buffer {
    return Buffer.from(this.#bytes.subarray(pointer, pointer + length));
  }

  read(span: bigint): Buffer {
    return this.readAt(Number(span & 0xffff_ffffn), Number(span >> 32n));
  }

  /** Writes as much of `bytes` as fits in `span`. */
  fill(span: bigint, bytes: Uint8Array): void {
    this.#bytes.set(bytes.subarray(0, Number(span >> 32n)), Number(span & 0xffff_ffffn));
  }

  pointerTo(bytes: Uint8Array): number {
    const pointer = this.allocate(bytes.length);
    this.#bytes.set(bytes, pointer);
    return pointer;
  }

  spanOf(bytes: Uint8Array): bigint {
    return BigInt(this.pointerTo(bytes)) | (BigInt(bytes.length) << 32n);
  }
}
