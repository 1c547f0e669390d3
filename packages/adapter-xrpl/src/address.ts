import { CrossholdError } from "@crosshold/core";
import { isValidClassicAddress, isValidXAddress, xAddressToClassicAddress } from "xrpl";
import { formatRef, invalidRef, placeOf } from "./id.js";

const MAINNET = 0;

export function parseAddress(text: string, network: number): { address: string; tag?: number } {
  if (isValidClassicAddress(text)) return { address: text };
  // The text is not repeated: a seed looks much like an address.
  if (!isValidXAddress(text)) {
    throw new CrossholdError("INVALID_ADDRESS", "That is no XRPL address. Give a whole r… or X-address.");
  }
  const { classicAddress: address, tag, test } = xAddressToClassicAddress(text);
  if (test && network === MAINNET) {
    throw new CrossholdError("INVALID_ADDRESS", "That X-address is for a test network. Give a mainnet one.");
  }
  return tag === false ? { address } : { address, tag };
}

export function parseRef(text: string): string {
  const place = placeOf(text);
  if (!isValidClassicAddress(place.owner)) throw invalidRef();
  return formatRef(place);
}
