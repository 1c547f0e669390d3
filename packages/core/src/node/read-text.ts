import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { CrossholdError } from "../errors.js";
import { LIMITS } from "../model/limits.js";
import { hostsOnly, quoted } from "../model/quoted.js";
import { decodeText } from "./decode-text.js";

const MISSING = "does not exist. Check the path.";
const FORBIDDEN = "may not be read by this user. Check its permissions.";
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: "is a folder. Name a file in it.",
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
};

// A key or a mnemonic sometimes gets pasted where its file's name belongs.
const LIKE_A_KEY = /^(?:[0-9a-z]{29,}$|(?:[a-z]+\s+){11,}[a-z]+(?:\/|$))/i;

/** A file as a message names it. */
export function fileLabel(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  if ([name, path].some((text) => LIKE_A_KEY.test(text.trim())))
    return "The file (whose name looks like a key)";
  const shown = hostsOnly(path);
  return `The file ${quoted(shown.length > 100 ? `…${shown.slice(-99)}` : shown)}`;
}

/** Reads a config, key or secret file, in UTF-8 or UTF-16. Throws `INVALID_CONFIG`, never with its content. */
export async function readText(path: string): Promise<string> {
  if (typeof path !== "string" || path === "")
    throw new CrossholdError("INVALID_CONFIG", "Give a file's path.");
  const invalid = (reason: string) => new CrossholdError("INVALID_CONFIG", `${fileLabel(path)} ${reason}`);

  let bytes: Uint8Array;
  try {
    // `end` is inclusive: one byte past the limit is read, even from a pipe that never ends.
    bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes }));
  } catch (error) {
    // Node's own error repeats the path, so it is not kept as the cause.
    const { code = "unknown" } = error as NodeJS.ErrnoException;
    throw invalid(REASONS[code] ?? `cannot be read (${code}). Check the path.`);
  }
  if (bytes.length > LIMITS.fileBytes) {
    throw invalid(`is larger than the limit of ${LIMITS.fileBytes} bytes. Check that it is the right one.`);
  }
  const text = decodeText(bytes);
  if (text === undefined) throw invalid("is not text in UTF-8 or UTF-16. Save it as UTF-8.");
  return text;
}
