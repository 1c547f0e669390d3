import { createHash } from "node:crypto";
import { hex } from "../ledger/indexes.js";

// Crypto-conditions are DER. The ledger accepts one kind, PREIMAGE-SHA-256, whose cost is the preimage's length.
const MAX_PREIMAGE = 128;

/** The content of a DER value that has this tag and fills `der`. */
function contentOf(tag: string, der: string): string | undefined {
  const [, length, content = ""] = new RegExp(`^${tag}(?:81)?(..)(.*)$`).exec(der) ?? [];
  return length && Number.parseInt(length, 16) * 2 === content.length ? content : undefined;
}

export function parseCondition(condition: string): { digest: string; cost: number } | undefined {
  const [, digest, rest = ""] = /^8020(.{64})(.*)$/.exec(contentOf("A0", condition) ?? "") ?? [];
  const integer = contentOf("81", rest);
  // A leading bit that is set makes the integer negative.
  if (!digest || !integer || !/^[0-7]/.test(integer)) return undefined;
  const cost = Number.parseInt(integer, 16);
  return cost <= MAX_PREIMAGE ? { digest, cost } : undefined;
}

export function fulfills(fulfillment: string, condition: string): boolean {
  const preimage = contentOf("80", contentOf("A0", fulfillment) ?? "");
  const wanted = parseCondition(condition);
  if (preimage === undefined || wanted?.cost !== preimage.length / 2) return false;
  return wanted.digest === hex(createHash("sha256").update(preimage, "hex").digest());
}
