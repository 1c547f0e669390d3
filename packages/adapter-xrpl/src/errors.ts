import { CrossholdError, type ErrorCode } from "@crosshold/core";
import { quoted, refusal } from "@crosshold/core/adapter";

const FAULTS = {
  reserve: [
    "INSUFFICIENT_FUNDS",
    "The account cannot cover this, the fee and its reserve. Add XRP, and try again.",
  ],
  frozen: ["ASSET_FROZEN", "The issuer has frozen this token for the buyer or the seller. Ask the issuer."],
  noSeller: [
    "TRANSFER_FAILED",
    "The seller's account is not on the ledger. Check the address, or fund it first.",
  ],
  tag: ["INVALID_TERMS", "The seller requires a destination tag. Give sellerTag, or the seller's X-address."],
  tickets: [
    "REJECTED",
    "This account holds 250 tickets, the most it can. Fund or cancel an unfunded escrow first.",
  ],
  disabled: [
    "UNSUPPORTED",
    "This network has not enabled the amendment that this needs, such as TokenEscrow. Use XRP.",
  ],
  locking: [
    "UNSUPPORTED",
    "This token's issuer does not allow it in escrow. Ask the issuer, or use another asset.",
  ],
  ownToken: ["UNSUPPORTED", "An issuer cannot escrow its own token. Escrow it from another account."],
  unauthorized: [
    "TRANSFER_FAILED",
    "The issuer does not let these accounts hold or trade its token. Ask the issuer.",
  ],
  noLine: [
    "TRANSFER_FAILED",
    "The payee has no trust line or MPToken for this token. Let the payee send this, or opt in.",
  ],
  lineRemoved: [
    "TRANSFER_FAILED",
    "The ledger cannot refund a token whose trust line the buyer has removed. Set the line again, then cancel.",
  ],
  crowded: [
    "UNSUPPORTED",
    "The seller or this account owns over 4,000 objects, too many to search for credentials. Let the seller approve, or preauthorise this account.",
  ],
  limit: [
    "TRANSFER_FAILED",
    "This would pass the limit of the payee's trust line. Let the payee send this, or raise it.",
  ],
  depositAuth: [
    "UNAUTHORIZED",
    "The seller takes deposits only from accounts and credentials that it has authorised. Let the seller approve.",
  ],
  credentials: [
    "UNAUTHORIZED",
    "A credential has expired or was not accepted. Renew it, or let the seller approve.",
  ],
  rounding: [
    "INVALID_AMOUNT",
    "A trust line keeps 16 digits, so the ledger would round this amount or the buyer's balance. Use fewer digits.",
  ],
  key: ["SIGNER_REFUSED", 'These keys cannot sign for the account. Check "signer", "account" and "signers".'],
  expired: [
    "DROPPED",
    "The transaction's last ledger passed without it. It is safe to repeat the operation.",
  ],
  replaced: [
    "REPLACED",
    "Another transaction took this one's sequence or ticket. Query the escrow, then try again.",
  ],
} as const satisfies Record<string, readonly [ErrorCode, string]>;

export function fault(name: keyof typeof FAULTS, cause?: unknown): CrossholdError {
  const [code, message] = FAULTS[name];
  return new CrossholdError(code, message, { cause });
}

const RESULTS: Readonly<Record<string, keyof typeof FAULTS>> = {
  tecUNFUNDED: "reserve",
  tecINSUFFICIENT_RESERVE: "reserve",
  tecNO_LINE_INSUF_RESERVE: "reserve",
  tecINSUFF_FEE: "reserve",
  terINSUF_FEE_B: "reserve",
  terNO_ACCOUNT: "reserve",
  tecFROZEN: "frozen",
  tecLOCKED: "frozen",
  tecNO_DST: "noSeller",
  tecDST_TAG_NEEDED: "tag",
  tecDIR_FULL: "tickets",
  temDISABLED: "disabled",
  tecNO_AUTH: "unauthorized",
  tecNO_LINE: "noLine",
  tecLIMIT_EXCEEDED: "limit",
  tecBAD_CREDENTIALS: "credentials",
  tecEXPIRED: "credentials",
  tecPRECISION_LOSS: "rounding",
  tefBAD_AUTH: "key",
  tefBAD_AUTH_MASTER: "key",
  tefBAD_QUORUM: "key",
  tefBAD_SIGNATURE: "key",
  tefMASTER_DISABLED: "key",
  tefNOT_MULTI_SIGNING: "key",
  tefMAX_LEDGER: "expired",
};

/** The error for an engine result. `otherwise` is the code for one that has no meaning of its own. */
export function resultError(
  result: string,
  otherwise: "REJECTED" | "REVERTED",
  transactionType?: string,
): CrossholdError {
  const cause = new Error(quoted(result));
  // So rippled 3.1 answers an owner who has no trust line for the escrow's token.
  if (result === "tefEXCEPTION" && transactionType === "EscrowCancel") return fault("lineRemoved", cause);
  if (Object.hasOwn(RESULTS, result)) return fault(RESULTS[result] as keyof typeof FAULTS, cause);
  if (result === "tecNO_TARGET" || result === "tefNO_TICKET") return refusal("INVALID_STATE", cause);
  if (result === "tecCRYPTOCONDITION_ERROR") return refusal("BAD_SECRET", cause);
  if (result === "tecINSUFFICIENT_FUNDS") return refusal("INSUFFICIENT_FUNDS", cause);
  const advice = "Estimate the operation to see what stands in its way now.";
  return new CrossholdError(otherwise, `The ledger answered ${quoted(result)}. ${advice}`, { cause });
}
