import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { brotliDecompress } from "node:zlib";
import { cryptoWaitReady } from "@polkadot/util-crypto";
import { Heap } from "./heap.js";
import { cryptoFunctions } from "./host-crypto.js";
import { storageFunctions } from "./host-storage.js";
import type { Overlay } from "./state.js";

/** `LogLevelFilter::Error`, at which a runtime says why it panicked and little else. */
const LOG_ERRORS = 1;

/** The compiled FRAME runtime. */
export interface Runtime {
  readonly code: Buffer;
  /** Runs one of its API's functions, which leaves its writes in `state`. Throws if it panics. */
  call(state: Overlay, name: string, input?: Uint8Array): Buffer;
}

interface Exports extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  __heap_base: WebAssembly.Global;
}
type HostFunction = (...args: never[]) => unknown;

/** As on a real node, each call has a fresh instance, so nothing but storage outlives it. */
function call(module: WebAssembly.Module, state: Overlay, name: string, input: Uint8Array): Buffer {
  // The host needs the instance's memory, and the instance needs the host: imports find their function late.
  let host: Record<string, HostFunction> = {};
  const missing = (field: string) => {
    throw new Error(`The devnet has no host function ${field}.`);
  };
  const env: WebAssembly.ModuleImports = {
    ext_allocator_malloc_version_1: (size: number) => heap.allocate(size),
    ext_allocator_free_version_1: (pointer: number) => heap.free(pointer),
  };
  for (const { name: field } of WebAssembly.Module.imports(module)) {
    env[field] ??= (...args: never[]) => (host[field] ?? missing(field))(...args);
  }
  const exports = new WebAssembly.Instance(module, { env }).exports as Exports;
  const heap: Heap = new Heap(exports.memory, exports.__heap_base.value);

  let logged: string | undefined;
  host = {
    ...storageFunctions(heap, state),
    ...cryptoFunctions(heap),
    ext_logging_max_level_version_1: () => LOG_ERRORS,
    ext_logging_log_version_1(_level: number, _target: bigint, message: bigint) {
      logged = heap.read(message).toString();
    },
    ext_misc_print_utf8_version_1() {},
    ext_misc_print_hex_version_1() {},
  };

  const entry = exports[name];
  if (typeof entry !== "function") throw new Error(`Exported method ${name} is not found`);
  try {
    return heap.read(entry(heap.pointerTo(input), input.length));
  } catch (cause) {
    throw new Error(`Execution failed: ${logged ?? cause}`, { cause });
  }
}

async function compile(): Promise<Runtime> {
  const file = createRequire(import.meta.url).resolve("#devnet-runtime");
  const code = await promisify(brotliDecompress)(await readFile(file));
  const [module] = await Promise.all([WebAssembly.compile(code), cryptoWaitReady()]);
  return { code, call: (state, name, input = new Uint8Array()) => call(module, state, name, input) };
}

let compiled: Promise<Runtime> | undefined;

/** Compiles the committed runtime, once in a process. */
export function loadRuntime(): Promise<Runtime> {
  compiled ??= compile();
  return compiled;
}
