import { CrossholdError } from "../errors.js";
import { LIMITS } from "./limits.js";

/** The parts of an id: `crosshold1:CHAIN:CONTRACT:REF`. The `1` is the format's version. */
export interface EscrowId {
  /** CAIP-2, such as `eip155:1`. */
  readonly chain: string;
  readonly contract: string;
  /** The escrow within that contract. */
  readonly ref: string;
}

/** The syntax of a CAIP-2 chain id. */
export const CHAIN_PATTERN = "[-a-z0-9]{3,8}:[-_a-zA-Z0-9]{1,32}";

const ID = new RegExp(`^crosshold1:(${CHAIN_PATTERN}):([\\w.-]+):([\\w.-]+)$`);

export function formatId({ chain, contract, ref }: EscrowId): string {
  return `crosshold1:${chain}:${contract}:${ref}`;
}

/** Splits an id into its parts, without asking any chain. */
export function parseId(id: string): EscrowId {
  const text = typeof id === "string" && id.length <= LIMITS.idLength ? id.trim() : "";
  const [, chain, contract, ref] = ID.exec(text) ?? [];
  if (chain && contract && ref) return { chain, contract, ref };
  // The text is not repeated: what gets pasted in place of an id is sometimes a secret.
  throw new CrossholdError(
    "INVALID_ID",
    /^crosshold(?!1:)\d+:/.test(text)
      ? "This id is in a newer format than this version of Crosshold reads. Upgrade it."
      : `That is not an escrow id. Copy the whole of it: crosshold1:CHAIN:CONTRACT:ESCROW, at most ${LIMITS.idLength} characters.`,
  );
}
