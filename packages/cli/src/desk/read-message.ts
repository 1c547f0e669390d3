import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { addAbortSignal } from "node:stream";
import { CrossholdError, LIMITS } from "@crosshold/core";
import { decodeText, readText } from "@crosshold/core/node";
import type { Side } from "@crosshold/desk";
import { stderr } from "../terminal/screen.js";

/** What each side is sent, and the text that it might be given in its place. */
const MESSAGES = {
  taker: {
    name: "offer",
    start: "chdoffer1",
    other: /^chdaccept\d/i,
    refusal: "This is an acceptance, not an offer. Its maker gives it to `crosshold desk confirm`.",
  },
  maker: {
    name: "acceptance",
    start: "chdaccept1",
    other: /^chdoffer\d/i,
    refusal: "This is an offer, not an acceptance. Ask the taker for the text that starts with chdaccept1.",
  },
};

type Message = (typeof MESSAGES)[Side];

/** The text that `side` was sent. The desk would refuse the other kind too, but only once the user had agreed to it. */
export async function readMessage(
  side: Side,
  words: readonly string[],
  signal: AbortSignal,
): Promise<string> {
  const message = MESSAGES[side];
  const text = await readAny(message, words, signal);
  if (message.other.test(text.replace(/\W/g, ""))) throw new CrossholdError("INVALID_INPUT", message.refusal);
  return text;
}

/** The arguments themselves, the file that they name, or standard input. */
async function readAny(
  { name, start }: Message,
  words: readonly string[],
  signal: AbortSignal,
): Promise<string> {
  // A shell splits a paste that was not quoted.
  const text = words.join("\n");
  if (words.length === 0 || text === "-") {
    const reading = process.stdin.isTTY ? readPaste(name, signal) : readPipe(name, signal);
    return reading.finally(() => {
      if (signal.aborted) throw new CrossholdError("ABORTED", "Nothing was accepted.");
    });
  }
  if (words.length > 1 || (/chd(offer|accept)\d|\n/i.test(text) && !existsSync(text))) return text;
  return readText(text).catch(({ message }: Error) => {
    throw new CrossholdError("INVALID_INPUT", `${message} Or give the whole text, from ${start} on.`);
  });
}

/** Ends at an empty line, since Ctrl-D would leave no terminal to confirm on. */
async function readPaste(name: string, signal: AbortSignal): Promise<string> {
  stderr.print([`Paste the ${name}, and then an empty line:`]);
  const lines = createInterface({ input: process.stdin, terminal: false, signal });
  let text = "";
  for await (const line of lines) {
    if (line.trim() === "" && text.trim() !== "") break;
    text += `${line}\n`;
  }
  lines.close();
  return text;
}

async function readPipe(name: string, signal: AbortSignal): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of addAbortSignal(signal, process.stdin)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMITS.fileBytes)
      throw new CrossholdError(
        "INVALID_INPUT",
        `Standard input is over ${LIMITS.fileBytes} bytes. Give one ${name}.`,
      );
  }
  const text = decodeText(Buffer.concat(chunks));
  if (text !== undefined) return text;
  throw new CrossholdError(
    "INVALID_INPUT",
    "Standard input is not text in UTF-8 or UTF-16. Save it as UTF-8.",
  );
}
