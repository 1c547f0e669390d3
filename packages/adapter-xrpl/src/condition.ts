// PREIMAGE-SHA-256 crypto-conditions in DER, for 32-byte preimages. The last byte, the cost, is that length.

const digitsOf = (hex: string) => hex.slice(2).toUpperCase();
const found = (digits?: string) => digits && `0x${digits.toLowerCase()}`;

export const conditionOf = (hash: string) => `A0258020${digitsOf(hash)}810120`;
export const fulfillmentOf = (secret: string) => `A0228020${digitsOf(secret)}`;

/** The hash of a condition that a 32-byte secret opens. Any other is no hashlock. */
export const hashIn = (condition = "") => found(/^A0258020([0-9A-F]{64})810120$/i.exec(condition)?.[1]);
export const secretIn = (fulfillment = "") => found(/^A0228020([0-9A-F]{64})$/i.exec(fulfillment)?.[1]);
