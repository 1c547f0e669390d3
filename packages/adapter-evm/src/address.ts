import { CrossholdError } from "@crosshold/core";
import { getAddress, ZeroAddress } from "ethers";

const invalid = (message: string) => new CrossholdError("INVALID_ADDRESS", message);

/** The EIP-55 spelling. Text in one case carries no checksum; in mixed case it must be right. */
export function parseAddress(text: string): string {
  const digits = /^(?:0x)?([0-9a-f]{40})$/i.exec(text.trim())?.[1];
  // The text is not repeated: what gets pasted in place of an address is sometimes a key.
  if (!digits)
    throw invalid("That is not an EVM address. Give 0x and 40 hex digits; names are not resolved.");
  const address = getAddress(`0x${digits.toLowerCase()}`);
  if (/[a-f]/.test(digits) && /[A-F]/.test(digits) && address !== `0x${digits}`) {
    throw invalid(`0x${digits} fails its checksum, so it has a typo. Copy it again from its source.`);
  }
  if (address === ZeroAddress) throw invalid("Nobody holds the zero address. Give the account's own.");
  return address;
}

/** An escrow's ref is its id in the contract: 32 bytes of lower-case hex, with `0x`. */
export function parseRef(text: string): string {
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(text)?.[1];
  if (digits) return `0x${digits.toLowerCase()}`;
  throw new CrossholdError(
    "INVALID_ID",
    "An EVM escrow's id ends in 0x and 64 hex digits. Copy the whole of it.",
  );
}
