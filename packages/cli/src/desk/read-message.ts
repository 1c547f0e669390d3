import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { addAbortSignal } from "node:stream";
import { CrossholdError, LIMITS } from "@crosshold/core";
import { decodeText, readText } from "@crosshold/core/node";
import { stderr } from "../terminal/screen.js";

/** The other party's text: the arguments themselves, the file that they name, or standard input. */
export async function readMessage(words: readonly string[], signal: AbortSignal): Promise<string> {
  // A shell splits a paste that was not quoted.
  const text = words.join("\n");
  if (words.length === 0 || text === "-") {
    const reading = process.stdin.isTTY ? readPaste(signal) : readPipe(signal);
    return reading.finally(() => {
      if (signal.aborted) throw new CrossholdError("ABORTED", "Nothing was accepted.");
    });
  }
  if (words.length > 1 || (/chd(offer|accept)\d|\n/i.test(text) && !existsSync(text))) return text;
  return readText(text).catch(({ message }: Error) => {
    throw new CrossholdError(
      "INVALID_INPUT",
      `${message} Or give the whole text, from chdoffer1 or chdaccept1 on.`,
    );
  });
}

/** Ends at an empty line, since Ctrl-D would leave no terminal to confirm on. */
async function readPaste(signal: AbortSignal): Promise<string> {
  stderr.print(["Paste the offer or the acceptance, and then an empty line:"]);
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  let text = "";
  for await (const line of lines) {
    if (line.trim() === "" && text.trim() !== "") break;
    text += `${line}\n`;
  }
  lines.close();
  return text;
}

async function readPipe(signal: AbortSignal): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of addAbortSignal(signal, process.stdin)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMITS.fileBytes)
      throw new CrossholdError(
        "INVALID_INPUT",
        `Standard input is over ${LIMITS.fileBytes} bytes. Give one offer or acceptance.`,
      );
  }
  const text = decodeText(Buffer.concat(chunks));
  if (text !== undefined) return text;
  throw new CrossholdError(
    "INVALID_INPUT",
    "Standard input is not text in UTF-8 or UTF-16. Save it as UTF-8.",
  );
}
