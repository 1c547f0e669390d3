import { CrossholdError } from "@crosshold/core";
import { quoted, type RefusalCode, refusal } from "@crosshold/core/adapter";

/** The refusals of Crosshold's own market. The original's are not published, and come through as the node's log. */
const CODES: Readonly<Record<string, RefusalCode>> = {
  NotFound: "NOT_FOUND",
  InvalidState: "INVALID_STATE",
  Unauthorized: "UNAUTHORIZED",
  Expired: "EXPIRED",
  TooEarly: "TOO_EARLY",
  InvalidTerms: "INVALID_TERMS",
  InvalidAmount: "INVALID_AMOUNT",
};

const REFUSAL = new RegExp(`\\b(${Object.keys(CODES).join("|")}): ([^:]*): execute wasm contract failed`);

export function explain(log: string): CrossholdError | undefined {
  const [, name = "", reason] = REFUSAL.exec(log) ?? [];
  const code = CODES[name];
  return code && new CrossholdError(code, `${refusal(code).message} The contract said ${quoted(reason)}.`);
}
