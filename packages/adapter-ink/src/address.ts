import { CrossholdError } from "@crosshold/core";
import { decodeAddress, encodeAddress } from "@polkadot/util-crypto";

const SS58 = /^[1-9A-HJ-NP-Za-km-z]{46,50}$/;

/** An address under the chain's own prefix, whichever it was written with: one key is one account. */
export function parseAddress(text: string, prefix: number): string {
  // The text is not repeated: what gets pasted in place of an address is sometimes a key.
  const invalid = (message: string) => new CrossholdError("INVALID_ADDRESS", message);
  if (!SS58.test(text)) throw invalid("That is not an SS58 address. Copy the whole of it from the wallet.");
  const accountId = tryDecode(text);
  if (!accountId) throw invalid("That address fails its checksum, so it is mistyped. Copy it again.");
  if (accountId.length !== 32) throw invalid("That is a public key, not an account. Give its address.");
  if (accountId.every((byte) => byte === 0)) {
    throw invalid("That is the zero address, and what is sent there is lost. Give the account's own.");
  }
  return encodeAddress(accountId, prefix);
}

function tryDecode(text: string): Uint8Array | undefined {
  try {
    return decodeAddress(text);
  } catch {
    return undefined;
  }
}
