import { fromBase64, toBase64 } from "@cosmjs/encoding";
import type { Step } from "@crosshold/core/adapter";
import type { Call, Message } from "./call.js";

/** The step with any wasm in gzip, which wasmd takes too. Each byte of a transaction costs gas. */
export async function compress(step: Step<Call>): Promise<Step<Call>> {
  return { ...step, call: { ...step.call, messages: await Promise.all(step.call.messages.map(zipped)) } };
}

async function zipped(message: Message): Promise<Message> {
  if (!("code" in message)) return message;
  const wasm = new Blob([Uint8Array.from(fromBase64(message.code))]).stream();
  const bytes = await new Response(wasm.pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  return { ...message, code: toBase64(new Uint8Array(bytes)) };
}
