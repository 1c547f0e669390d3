import { CrossholdError, type Json, LIMITS } from "@crosshold/core";
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { base32nopad } from "@scure/base";

const CHECKSUM_BYTES = 4;
/** What mail and chat put into or round a long line: white space, invisible marks, and quotes. */
const NOISE = /[\s\p{Cf}>"'`]/gu;
const ENVELOPE = /^chd(offer|accept)(\d{1,4})([a-z][a-z0-9]*)$/;

export type Kind = "offer" | "accept";

export const badMessage = (reason: string) => new CrossholdError("INVALID_INPUT", reason);

/** A list as one word of letters and digits, which no channel takes for markup. The first is always a letter. */
export function seal(kind: Kind, fields: readonly Json[]): string {
  const body = utf8ToBytes(JSON.stringify(fields));
  return `chd${kind}1${base32nopad.encode(concatBytes(body, checksum(kind, body))).toLowerCase()}`;
}

/** The checksum catches accidents alone: anyone can seal anything. No error repeats the text, which may be a key. */
export function unseal(text: unknown): { kind: Kind; fields: unknown } {
  if (typeof text === "string" && text.length > LIMITS.offerLength)
    throw badMessage(`An offer or acceptance has at most ${LIMITS.offerLength} characters. Paste it alone.`);
  const word = typeof text === "string" ? text.replace(NOISE, "").toLowerCase() : "";
  const [, name, version, data] = ENVELOPE.exec(word) ?? [];
  if (!data) {
    throw badMessage(
      "That is not an offer or an acceptance. Paste all of one and nothing else: it starts with chdoffer1 or chdaccept1.",
    );
  }
  if (version !== "1")
    throw badMessage("This message is in a format that this version of Crosshold does not read. Upgrade it.");
  const kind = name as Kind;
  const fields = decode(kind, data);
  if (fields === undefined)
    throw badMessage("This message was cut short or changed on its way. Ask for it again.");
  return { kind, fields };
}

function decode(kind: Kind, data: string): unknown {
  try {
    const bytes = base32nopad.decode(data.toUpperCase());
    const body = bytes.subarray(0, -CHECKSUM_BYTES);
    if (Buffer.compare(checksum(kind, body), bytes.subarray(-CHECKSUM_BYTES)) !== 0) return undefined;
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch {
    return undefined;
  }
}

const checksum = (kind: Kind, body: Uint8Array) =>
  sha256(concatBytes(utf8ToBytes(kind), body)).subarray(0, CHECKSUM_BYTES);
