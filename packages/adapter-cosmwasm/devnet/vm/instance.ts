import { addressBytes, addressOf } from "../app/auth.js";
import type { Context } from "../app/context.js";
import { ChainError, textOf } from "../app/errors.js";
import { OutOfGas } from "../app/gas.js";
import { FUEL, meter } from "./meter.js";

/** wasmvm 1.5 charges 170,000 for an operation, and 140,000,000 of that is one SDK gas. */
const OPERATIONS_PER_GAS = 140_000_000 / 170_000;
/** A call that runs this long is taken never to end, and is charged all its gas without the wait. */
const ENDLESS = 200_000_000;
/** What wasmd puts before each key of a contract. */
const KEY_PREFIX = 33;

/** The VM stopped the contract. */
export class Trap extends Error {}

/** Who a running contract is, and what it can reach. */
export interface Host {
  readonly ctx: Context;
  readonly address: string;
  readonly readOnly: boolean;
  query(request: string): unknown;
}

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly [FUEL]: { value: number };
  allocate(size: number): number;
}

/** Checks and meters a contract. */
export function compile(wasm: Uint8Array): WebAssembly.Module {
  if (!WebAssembly.validate(Buffer.from(wasm))) throw new Error("Wasm bytecode could not be deserialized");
  const module = new WebAssembly.Module(meter(wasm));
  const names = WebAssembly.Module.exports(module).map(({ name }) => name);
  const missing = ["interface_version_8", "allocate", "deallocate", "instantiate"].find(
    (name) => !names.includes(name),
  );
  if (missing) throw new Error(`Wasm contract doesn't have required export: "${missing}"`);
  return module;
}

/** Calls an entry point in a fresh instance, and gives its JSON. */
export function run(module: WebAssembly.Module, host: Host, entry: string, args: Uint8Array[]): unknown {
  const { gas, state } = host.ctx;
  const space = `contract/${host.address}/`;
  const iterators: Iterator<[string, Buffer], undefined>[] = [];

  // A region is three 32-bit words: offset, capacity and length.
  const region = (pointer: number) => Buffer.from(wasm.memory.buffer, pointer, 12);
  const content = (pointer: number, size: number) =>
    Buffer.from(wasm.memory.buffer, region(pointer).readUInt32LE(0), size);
  const read = (pointer: number) => Buffer.from(content(pointer, region(pointer).readUInt32LE(8)));
  const fill = (pointer: number, bytes: Uint8Array) => {
    content(pointer, bytes.length).set(bytes);
    region(pointer).writeUInt32LE(bytes.length, 8);
    return pointer;
  };
  const give = (bytes: Uint8Array) => fill(wasm.allocate(bytes.length), bytes);
  const keyAt = (pointer: number) => space + read(pointer).toString("hex");
  const keySize = (key: string) => KEY_PREFIX + (key.length - space.length) / 2;
  const store = (key: string, value?: Buffer) => {
    if (host.readOnly) throw new Trap("Must not call a writing storage function in this context.");
    if (value) gas.write(keySize(key) + value.length);
    else gas.delete();
    state.set(key, value);
  };
  const convert = (cost: number, work: () => void) => {
    gas.consume(cost, "wasm contract");
    try {
      work();
      return 0;
    } catch (error) {
      if (error instanceof ChainError) return give(Buffer.from(error.message));
      throw error;
    }
  };

  const env: Record<string, (a: number, b: number, c: number) => unknown> = {
    db_read(pointer) {
      const key = keyAt(pointer);
      const value = state.get<Buffer>(key);
      gas.read(keySize(key) + (value?.length ?? 0));
      return value ? give(value) : 0;
    },
    db_write: (key, value) => store(keyAt(key), read(value)),
    db_remove: (key) => store(keyAt(key)),
    db_scan(start, end, order) {
      gas.step(0);
      const range = { from: start ? keyAt(start) : space, to: end ? keyAt(end) : `${space}~` };
      return iterators.push(state.entries<Buffer>({ ...range, descending: order === 2 }));
    },
    db_next: (id) => give(Buffer.concat(next(id).flatMap((part) => [part, lengthOf(part)]))),
    db_next_key(id) {
      const [key] = next(id);
      return key.length ? give(key) : 0;
    },
    db_next_value(id) {
      const [key, value] = next(id);
      return key.length ? give(value) : 0;
    },
    addr_validate: (source) =>
      convert(9, () => {
        const address = read(source).toString();
        if (addressOf(addressBytes(address)) !== address)
          throw new ChainError(undefined, "Address is not normalized");
      }),
    addr_canonicalize: (source, target) =>
      convert(4, () => fill(target, addressBytes(read(source).toString()))),
    addr_humanize: (source, target) => convert(5, () => fill(target, Buffer.from(addressOf(read(source))))),
    query_chain: (request) => give(Buffer.from(JSON.stringify(host.query(read(request).toString())))),
    debug() {},
    abort(message) {
      throw new Trap(`Aborted: ${read(message)}`);
    },
  };
  for (const { name } of WebAssembly.Module.imports(module)) {
    env[name] ??= () => {
      throw new Trap(`The devnet does not provide ${name}`);
    };
  }

  function next(id: number): [Buffer, Buffer] {
    const found = iterators[id - 1]?.next().value;
    if (!found) return [Buffer.alloc(0), Buffer.alloc(0)];
    const [key, value] = found;
    gas.step(keySize(key) + value.length);
    return [Buffer.from(key.slice(space.length), "hex"), value];
  }

  const { exports } = new WebAssembly.Instance(module, { env });
  const wasm = exports as unknown as Exports;
  const fuel = Math.min(ENDLESS, Math.floor(gas.left * OPERATIONS_PER_GAS));
  wasm[FUEL].value = fuel;
  let output: Buffer | Trap;
  try {
    const call = exports[entry];
    if (typeof call !== "function") throw new Trap(`Could not get export: Missing export ${entry}`);
    output = read(call(...args.map(give)));
  } catch (error) {
    if (error instanceof OutOfGas) throw error;
    output = new Trap(
      `Error calling the VM: Error executing Wasm: Wasmer runtime error: RuntimeError: ${textOf(error)}`,
    );
  }
  if (wasm[FUEL].value < 0) {
    gas.consume(gas.left, "wasm contract");
    throw new OutOfGas("Wasm engine function execution");
  }
  gas.consume(Math.floor((fuel - wasm[FUEL].value) / OPERATIONS_PER_GAS), "wasm contract");
  if (output instanceof Trap) throw output;
  gas.consume(output.length, "wasm contract");
  // A sub-message's id has 64 bits, which a number would round.
  return JSON.parse(output.toString().replace(/\{"id":(\d+),"msg":/g, '{"id":"$1","msg":'));
}

function lengthOf(part: Buffer): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(part.length);
  return length;
}
