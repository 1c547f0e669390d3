import { keyText } from "../config/key-text.js";
import { CrossholdError } from "../errors.js";
import { Secret, toHex32 } from "../model/secret.js";
import { fileLabel, readText } from "./read-text.js";

/**
 * Reads a hashlock's secret: 64 hex digits in either case, with or without `0x`. Blank lines and comments
 * are ignored. Throws `BAD_SECRET` for a file that cannot be read, or holds anything else.
 */
export async function readSecretFile(path: string): Promise<Secret> {
  const text = await readText(path).catch((error: Error) => {
    throw new CrossholdError("BAD_SECRET", error.message);
  });
  const hex = toHex32(keyText(text));
  if (hex) return new Secret(hex);
  throw new CrossholdError(
    "BAD_SECRET",
    `${fileLabel(path)} does not hold a secret. It must have one line of 64 hex digits, and otherwise only comments.`,
  );
}
