const DAY = 86_400;

/** The limits of size and count that core enforces. The contracts enforce those that apply to terms. */
export const LIMITS = Object.freeze({
  arbiters: 7,
  /** Seconds. */
  minRulingPeriod: DAY,
  /** Seconds. */
  maxRulingPeriod: 365 * DAY,
  /** The end of 2099, in Unix seconds: every chain's timestamps reach it, and milliseconds never fit. */
  latestTime: 4_102_444_799,
  /** UTF-8 bytes in an idempotency key. */
  keyBytes: 128,
  /** Characters in an escrow id or a cursor. */
  idLength: 2_048,
  /** Characters in an address, an asset's id, an amount or a time. */
  textLength: 256,
  /** Escrows in one page of `list`. */
  pageSize: 100,
  /** Backends in one config. */
  backends: 256,
  /** Nodes in one backend's `url`. */
  urls: 8,
  /** Characters in a signed transaction, which may carry a whole contract. */
  signedLength: 8_388_608,
  /** Bytes in a config, key or secret file, and characters in a config that is an object. */
  fileBytes: 1_048_576,
  /** Characters in a desk's offer or acceptance as it is pasted, line breaks and quote marks included. */
  offerLength: 16_384,
  /** Bytes in one reply of a node, once decompressed: room for a full block with its transactions. */
  replyBytes: 16_777_216,
  /** How often one transaction is signed again at a higher fee. */
  replacements: 10,
});
