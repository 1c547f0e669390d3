import type { Amount, TokenAmount } from "./amount.js";

interface Common<Type extends string> {
  readonly LedgerEntryType: Type;
  readonly Flags: number;
  readonly PreviousTxnID?: string;
  readonly PreviousTxnLgrSeq?: number;
  /** The page of a directory. Directories are not paged here, so this and its like are always "0". */
  readonly OwnerNode?: string;
}

export interface AccountRoot extends Common<"AccountRoot"> {
  Account: string;
  Balance: string;
  OwnerCount: number;
  Sequence: number;
  AccountTxnID?: string;
  Domain?: string;
  EmailHash?: string;
  MessageKey?: string;
  NFTokenMinter?: string;
  RegularKey?: string;
  TicketCount?: number;
  TickSize?: number;
  TransferRate?: number;
  WalletLocator?: string;
}

export interface Escrow extends Common<"Escrow"> {
  Account: string;
  Destination: string;
  Amount: Amount;
  Sequence: number;
  CancelAfter?: number;
  Condition?: string;
  DestinationNode?: string;
  DestinationTag?: number;
  FinishAfter?: number;
  IssuerNode?: string;
  SourceTag?: number;
  TransferRate?: number;
}

export interface Ticket extends Common<"Ticket"> {
  Account: string;
  TicketSequence: number;
}

export type SignerEntries = { SignerEntry: { Account: string; SignerWeight: number } }[];

export interface SignerList extends Common<"SignerList"> {
  Owner: string;
  SignerEntries: SignerEntries;
  SignerListID: number;
  SignerQuorum: number;
}

export type CredentialKinds = { Credential: { Issuer: string; CredentialType: string } }[];

export interface DepositPreauth extends Common<"DepositPreauth"> {
  Account: string;
  Authorize?: string;
  AuthorizeCredentials?: CredentialKinds;
}

export interface Credential extends Common<"Credential"> {
  Issuer: string;
  Subject: string;
  CredentialType: string;
  IssuerNode: string;
  Expiration?: number;
  SubjectNode?: string;
  URI?: string;
}

/** A trust line. Its balance is what the high account owes the low one. */
export interface RippleState extends Common<"RippleState"> {
  Balance: TokenAmount;
  HighLimit: TokenAmount;
  LowLimit: TokenAmount;
  HighNode: string;
  LowNode: string;
}

export interface MptIssuance extends Common<"MPTokenIssuance"> {
  Issuer: string;
  Sequence: number;
  OutstandingAmount: string;
  AssetScale?: number;
  LockedAmount?: string;
  MaximumAmount?: string;
  MPTokenMetadata?: string;
  TransferFee?: number;
}

export interface MpToken extends Common<"MPToken"> {
  Account: string;
  MPTokenIssuanceID: string;
  LockedAmount?: string;
  MPTAmount?: string;
}

/** An object in the ledger's state. None is ever changed in place. */
export type Entry =
  | AccountRoot
  | Credential
  | DepositPreauth
  | Escrow
  | MpToken
  | MptIssuance
  | RippleState
  | SignerList
  | Ticket;

/** An account's flags, under the names that `account_info` gives them. */
export const ACCOUNT = {
  passwordSpent: 0x10000,
  requireDestinationTag: 0x20000,
  requireAuthorization: 0x40000,
  disallowIncomingXRP: 0x80000,
  disableMasterKey: 0x100000,
  noFreeze: 0x200000,
  globalFreeze: 0x400000,
  defaultRipple: 0x800000,
  depositAuth: 0x1000000,
  disallowIncomingNFTokenOffer: 0x4000000,
  disallowIncomingCheck: 0x8000000,
  disallowIncomingPayChan: 0x10000000,
  disallowIncomingTrustline: 0x20000000,
  allowTrustLineLocking: 0x40000000,
  allowTrustLineClawback: 0x80000000,
} as const;

export const has = (holder: { readonly Flags?: number } | undefined, flag: number) =>
  ((holder?.Flags ?? 0) & flag) !== 0;

export const withFlag = (flags: number, flag: number, on: boolean) =>
  (on ? flags | flag : flags & ~flag) >>> 0;

/** The accounts whose directories list an entry. */
export function listedBy(entry: Entry): string[] {
  switch (entry.LedgerEntryType) {
    case "AccountRoot":
      return [];
    case "Credential":
      return [entry.Issuer, entry.Subject];
    case "Escrow": {
      const { Account, Destination, Amount } = entry;
      return [
        Account,
        Destination,
        ...(typeof Amount === "object" && "issuer" in Amount ? [Amount.issuer] : []),
      ];
    }
    case "MPTokenIssuance":
      return [entry.Issuer];
    case "RippleState":
      return [entry.LowLimit.issuer, entry.HighLimit.issuer];
    case "SignerList":
      return [entry.Owner];
    default:
      return [entry.Account];
  }
}
