import { gunzipSync } from "node:zlib";
import { sha256 } from "@cosmjs/crypto";
import { toHex } from "@cosmjs/encoding";
import { compile } from "../vm/instance.js";
import { type Context, emit, nextNumber } from "./context.js";
import { ChainError, textOf } from "./errors.js";

export interface Code {
  readonly creator: string;
  readonly wasm: Uint8Array;
  readonly checksum: Uint8Array;
  readonly module: WebAssembly.Module;
}

export interface Contract {
  readonly codeId: bigint;
  readonly creator: string;
  readonly admin: string;
  readonly label: string;
  readonly created: { readonly blockHeight: bigint; readonly txIndex: bigint };
}

const LARGEST_CODE = 800 * 1_024;

/** By checksum, for every devnet of the process. */
const compiled = new Map<string, WebAssembly.Module>();

export function storeCode(ctx: Context, creator: string, upload: Uint8Array) {
  const zipped = upload[0] === 0x1f && upload[1] === 0x8b;
  let code: Code;
  try {
    const wasm = zipped ? gunzipSync(upload, { maxOutputLength: LARGEST_CODE }) : upload;
    if (wasm.length > LARGEST_CODE) throw new Error(`cannot be longer than ${LARGEST_CODE} bytes`);
    const checksum = sha256(wasm);
    code = { creator, wasm, checksum, module: compiled.get(toHex(checksum)) ?? compile(wasm) };
    compiled.set(toHex(checksum), code.module);
  } catch (error) {
    throw new ChainError(
      "createFailed",
      `Error calling the VM: Error during static Wasm validation: ${textOf(error)}`,
    );
  }
  if (zipped) ctx.gas.consume(Math.floor(upload.length * 0.15), "Uncompress gzip bytecode");
  ctx.gas.consume(3 * code.wasm.length, "Compiling wasm bytecode");
  const codeId = BigInt(nextNumber(ctx, "code"));
  ctx.gas.write(92);
  ctx.state.set(`code/${codeId}`, code);
  emit(ctx, "store_code", { code_checksum: toHex(code.checksum), code_id: String(codeId) });
  return { codeId, checksum: code.checksum };
}

export function getCode({ state, gas }: Context, id: bigint): Code {
  gas.read(92);
  const code = state.get<Code>(`code/${id}`);
  if (!code) throw new ChainError("noSuchCode", `code id ${id}`);
  return code;
}

export function getContract({ state, gas }: Context, address: string): Contract {
  gas.read(105);
  const contract = state.get<Contract>(`info/${address}`);
  if (!contract) throw new ChainError("noSuchContract", `address ${address}`);
  return contract;
}
