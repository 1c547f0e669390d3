import { CrossholdError } from "@crosshold/core";

/** What stands for the contract in an id, since escrow is the ledger's own. */
export const CONTRACT = "escrow";

/** An escrow's place: `OWNER.SEQUENCE` for the bare entry, and `OWNER.SEQUENCE.SINCE` for one with our memos. */
export interface Place {
  readonly owner: string;
  readonly sequence: number;
  /** A ledger that is no later than the escrow's first transaction. */
  readonly since?: number;
}

export const formatRef = ({ owner, sequence, since }: Place) =>
  since === undefined ? `${owner}.${sequence}` : `${owner}.${sequence}.${since}`;

export function placeOf(ref: string): Place {
  const [, owner, sequence, since] = /^(r\w{24,34})\.([1-9]\d*)(?:\.([1-9]\d*))?$/.exec(ref) ?? [];
  if (!owner || Number(sequence) >= 2 ** 32 || Number(since ?? 0) >= 2 ** 32) throw invalidRef();
  return { owner, sequence: Number(sequence), since: since === undefined ? undefined : Number(since) };
}

export const invalidRef = () =>
  new CrossholdError(
    "INVALID_ID",
    "An XRPL escrow's id ends in OWNER.SEQUENCE or OWNER.SEQUENCE.LEDGER. Copy the whole of it.",
  );

/**
 * The id of an escrow that any software made. `chain` is CAIP-2, such as `xrpl:0`. `sequence` is the
 * `Sequence` of its `EscrowCreate`, or the `TicketSequence` if that was 0.
 */
export function escrowId(chain: string, owner: string, sequence: number): string {
  return `crosshold1:${chain}:${CONTRACT}:${formatRef(placeOf(`${owner}.${sequence}`))}`;
}
