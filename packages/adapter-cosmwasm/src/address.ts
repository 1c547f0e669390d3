import { fromBech32, toBech32 } from "@cosmjs/encoding";
import { CrossholdError } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";

/** A key's address has 20 bytes, and a contract's has 32. */
const LENGTHS = [20, 32];
const LONGEST = 128;

/** The parts of an address of any chain, if the text is one. Bech32 is all lower case or all upper case. */
export function splitAddress(text: string): { prefix: string; data: Uint8Array } | undefined {
  try {
    const parts = fromBech32(text, LONGEST);
    return LENGTHS.includes(parts.data.length) ? parts : undefined;
  } catch {
    return undefined;
  }
}

/** The lower-case form. Another chain's address is refused, since its key may make another account here. */
export function parseAddress(text: string, prefix: string): string {
  const parts = splitAddress(text);
  if (parts?.prefix === prefix) return toBech32(prefix, parts.data, LONGEST);
  // Text that is no address may be a key in the wrong field, so it is not repeated.
  throw new CrossholdError(
    "INVALID_ADDRESS",
    parts
      ? `${quoted(text)} is another chain's address. Ask its owner for the one that starts with ${prefix}1.`
      : `That is not an address, or it has a typing error. Copy the whole of it: it starts with ${prefix}1.`,
  );
}
