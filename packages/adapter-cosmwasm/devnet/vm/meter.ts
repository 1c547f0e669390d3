/** The exported global that holds how many more operations a metered module may run. */
export const FUEL = "__fuel";

const [IMPORT, GLOBAL, EXPORT, CODE] = [2, 6, 7, 10];
/** Where wasmvm settles its count: loop, else, end, the branches, return and the calls. */
const SETTLES = new Set([0x03, 0x05, 0x0b, 0x0c, 0x0d, 0x0e, 0x0f, 0x10, 0x11]);

class Reader {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  sized(): Uint8Array {
    const size = this.number();
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at);
  }
}

/** LEB128 of a number that is not negative. It reads the same signed or unsigned. */
function leb(value: number): number[] {
  return value < 64 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)];
}

const sized = (bytes: Uint8Array) => Buffer.concat([Uint8Array.from(leb(bytes.length)), bytes]);

function skipOperands(code: Reader, op: number): void {
  if (op === 0x0e) for (let labels = code.number(); labels >= 0; labels--) code.number();
  else if (op === 0x11 || (op >= 0x28 && op <= 0x3e)) {
    code.number();
    code.number();
  } else if (op === 0x43) code.at += 4;
  else if (op === 0x44) code.at += 8;
  else if ((op >= 0x02 && op <= 0x04) || op === 0x0c || op === 0x0d || op === 0x10) code.number();
  else if ((op >= 0x20 && op <= 0x24) || (op >= 0x3f && op <= 0x42)) code.number();
  else if (op === 0xfc && code.number() < 8) return;
  else if (!(op <= 0x01 || op === 0x1a || op === 0x1b || SETTLES.has(op) || (op >= 0x45 && op <= 0xc4))) {
    throw new Error(`wasmvm 1.5 does not support the operator 0x${op.toString(16)}`);
  }
}

function meterFunction(body: Uint8Array, fuel: number[]): Uint8Array {
  const code = new Reader(body);
  for (let numbers = 2 * code.number(); numbers > 0; numbers--) code.number();
  const out = [...body.subarray(0, code.at)];
  for (let count = 1; !code.done; count++) {
    const start = code.at;
    const op = code.byte();
    skipOperands(code, op);
    if (SETTLES.has(op)) {
      // fuel -= count
      out.push(0x23, ...fuel, 0x41, ...leb(count), 0x6b, 0x24, ...fuel);
      // if (fuel < 0) trap; needed only where code can run again.
      if (op >= 0x0c && op !== 0x0f) out.push(0x23, ...fuel, 0x41, 0, 0x48, 0x04, 0x40, 0x00, 0x0b);
      count = 0;
    }
    for (let at = start; at < code.at; at++) out.push(body[at] as number);
  }
  return sized(Uint8Array.from(out));
}

/** Rewrites a valid module to count down `FUEL` by one for each operation, and to trap below zero. */
export function meter(wasm: Uint8Array) {
  const sections = new Map<number, Uint8Array>();
  for (const module = new Reader(wasm.subarray(8)); !module.done; )
    sections.set(module.byte(), module.sized());
  if (!sections.has(IMPORT) || !sections.has(GLOBAL))
    throw new Error("Wasm contract has no imports or no globals");
  const append = (id: number, entry: number[]) => {
    const section = new Reader(sections.get(id) ?? new Uint8Array());
    const count = section.number();
    sections.set(
      id,
      Buffer.concat([Buffer.from(leb(count + 1)), section.bytes.subarray(section.at), Buffer.from(entry)]),
    );
    return leb(count);
  };
  const fuel = append(GLOBAL, [0x7f, 1, 0x41, 0, 0x0b]);
  append(EXPORT, [...sized(Buffer.from(FUEL)), 3, ...fuel]);
  const code = new Reader(sections.get(CODE) ?? new Uint8Array());
  const bodies = Array.from({ length: code.number() }, () => meterFunction(code.sized(), fuel));
  sections.set(CODE, Buffer.concat([Buffer.from(leb(bodies.length)), ...bodies]));
  sections.delete(0);
  return Buffer.concat([
    wasm.subarray(0, 8),
    ...[...sections].flatMap(([id, body]) => [Buffer.of(id), sized(body)]),
  ]);
}
