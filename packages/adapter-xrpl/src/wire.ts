// What the adapter reads of rippled's API, version 2.

export type LedgerAmount =
  | string
  | { readonly currency: string; readonly issuer: string; readonly value: string }
  | { readonly mpt_issuance_id: string; readonly value: string };

/** The terms that the ledger holds, named alike in `EscrowCreate` and in the entry that it makes. */
export type Lock = {
  readonly Account: string;
  readonly Destination: string;
  readonly DestinationTag?: number;
  readonly Amount: LedgerAmount;
  readonly Condition?: string;
  readonly FinishAfter?: number;
  readonly CancelAfter?: number;
};

export type EscrowEntry = Lock & { readonly TransferRate?: number; readonly PreviousTxnID?: string };

export type Memos = readonly { readonly Memo: { readonly MemoType?: string; readonly MemoData?: string } }[];

export type Tx = Partial<Lock> & {
  readonly TransactionType: string;
  readonly Account: string;
  readonly Fee?: string;
  readonly Sequence?: number;
  readonly TicketSequence?: number;
  readonly TicketCount?: number;
  readonly LastLedgerSequence?: number;
  readonly Owner?: string;
  readonly OfferSequence?: number;
  readonly Fulfillment?: string;
  readonly CredentialIDs?: readonly string[];
  readonly Memos?: Memos;
};

interface Change {
  readonly LedgerEntryType: string;
  readonly NewFields?: unknown;
  readonly FinalFields?: unknown;
}

/** A transaction in a ledger. */
export interface Applied {
  readonly hash: string;
  readonly ledger_index: number;
  readonly validated?: boolean;
  readonly tx_json: Tx & { readonly date?: number };
  readonly meta: {
    readonly TransactionIndex: number;
    readonly TransactionResult: string;
    readonly AffectedNodes: readonly { readonly CreatedNode?: Change; readonly DeletedNode?: Change }[];
  };
}

export interface AccountRoot {
  readonly Balance: string;
  readonly Flags: number;
  readonly OwnerCount: number;
  readonly Sequence: number;
  readonly TicketCount?: number;
  readonly TransferRate?: number;
}

export interface ServerState {
  readonly complete_ledgers: string;
  readonly load_base: number;
  readonly load_factor: number;
  readonly validated_ledger?: {
    readonly seq: number;
    readonly close_time: number;
    readonly base_fee: number;
    readonly reserve_base: number;
    readonly reserve_inc: number;
  };
}

export const succeeded = ({ meta }: Applied) => meta.TransactionResult === "tesSUCCESS";

/** The number that a transaction uses up, which also names an escrow that it makes. */
export const sequenceOf = (tx: Tx) => tx.Sequence || (tx.TicketSequence ?? 0);

export function escrowMade({ meta }: Applied): EscrowEntry | undefined {
  const change = meta.AffectedNodes.find((node) => node.CreatedNode?.LedgerEntryType === "Escrow");
  return change?.CreatedNode?.NewFields as EscrowEntry | undefined;
}

export function escrowEnded({ meta }: Applied): EscrowEntry | undefined {
  const change = meta.AffectedNodes.find((node) => node.DeletedNode?.LedgerEntryType === "Escrow");
  return change?.DeletedNode?.FinalFields as EscrowEntry | undefined;
}
