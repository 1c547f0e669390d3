import type { Amount } from "../ledger/amount.js";
import type { CredentialKinds, SignerEntries } from "../ledger/entries.js";
import type { View } from "../ledger/view.js";
import type { Result } from "./results.js";

/** The fields that any transaction may have. */
interface CommonFields {
  TransactionType: string;
  Account: string;
  Fee: string;
  Sequence: number;
  SigningPubKey: string;
  AccountTxnID?: string;
  Flags?: number;
  LastLedgerSequence?: number;
  Memos?: { Memo?: Record<string, string> }[];
  NetworkID?: number;
  Signers?: { Signer: { Account: string; SigningPubKey: string; TxnSignature: string } }[];
  SourceTag?: number;
  TicketSequence?: number;
  TxnSignature?: string;
}

/** The fields that belong to one type of transaction or another. */
interface Fields {
  Amount: Amount;
  AssetScale: number;
  Authorize: string;
  AuthorizeCredentials: CredentialKinds;
  CancelAfter: number;
  ClearFlag: number;
  Condition: string;
  CredentialIDs: string[];
  CredentialType: string;
  DeliverMin: Amount;
  Destination: string;
  DestinationTag: number;
  Domain: string;
  EmailHash: string;
  Expiration: number;
  FinishAfter: number;
  Fulfillment: string;
  Holder: string;
  InvoiceID: string;
  Issuer: string;
  LimitAmount: Amount;
  MaximumAmount: string;
  MessageKey: string;
  MPTokenIssuanceID: string;
  MPTokenMetadata: string;
  NFTokenMinter: string;
  OfferSequence: number;
  Owner: string;
  RegularKey: string;
  SendMax: Amount;
  SetFlag: number;
  SignerEntries: SignerEntries;
  SignerQuorum: number;
  Subject: string;
  TicketCount: number;
  TickSize: number;
  TransferFee: number;
  TransferRate: number;
  Unauthorize: string;
  UnauthorizeCredentials: CredentialKinds;
  URI: string;
  WalletLocator: string;
}
export type FieldName = keyof Fields;

/** A decoded transaction that is known to have the fields `K`. */
export type Transaction<K extends FieldName = never> = CommonFields & Partial<Fields> & Pick<Fields, K>;

export interface Submission {
  readonly tx: Transaction;
  readonly blob: string;
  readonly hash: string;
}

/** What a transaction runs against. Its fee is paid, and its sequence or ticket is used. */
export interface Context {
  readonly view: View;
  /** The index of the ledger being built. */
  readonly index: number;
  /** The parent ledger's close time: the only clock that rules see. */
  readonly now: number;
  /** The sender's drops before the fee, which is what most reserve checks look at. */
  readonly priorBalance: bigint;
  /** Records that a partial payment delivered less than its amount. */
  deliver(amount: Amount): void;
}

/** A refusal, or nothing when all is well. */
export type Refusal = Result | undefined;

/** The rules of one type of transaction, in the three steps that rippled takes. */
export interface Rules<K extends FieldName = never> {
  readonly required: readonly K[];
  readonly optional?: readonly FieldName[];
  /** The flags that it may carry. */
  readonly flags?: number;
  /** Checks that need no ledger. */
  preflight?(tx: Transaction<K>): Refusal;
  /** Checks against the ledger as it was before the fee. */
  preclaim?(tx: Transaction<K>, view: View): Refusal;
  /** Changes are dropped if it refuses. */
  apply(tx: Transaction<K>, context: Context): Refusal;
}

export const defineRules = <K extends FieldName = never>(rules: Rules<K>) => rules;

/** The number that names what a transaction makes: its sequence, or its ticket's. */
export const sequenceOf = (tx: Transaction) => tx.Sequence || (tx.TicketSequence ?? 0);

/** Something that rippled does and this ledger does not. */
export class NotImplemented extends Error {
  constructor(what: string) {
    super(`${what} is not implemented by this simulator. Use a real rippled for it.`);
  }
}
