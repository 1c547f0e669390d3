import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";

export const bytesOf = (hex: string) => hexToBytes(hex.replace(/^0x/, ""));
export const textOf = (hex: string) => new TextDecoder().decode(bytesOf(hex));
/** The ledger writes hex in upper case. */
export const hexOf = (text: string) => bytesToHex(utf8ToBytes(text)).toUpperCase();
