import { type FieldName, NotImplemented, type Rules } from "../rules/transaction.js";
import { AccountSet } from "./account-set.js";
import { CredentialAccept } from "./credential-accept.js";
import { CredentialCreate } from "./credential-create.js";
import { CredentialDelete } from "./credential-delete.js";
import { DepositPreauth } from "./deposit-preauth.js";
import { EscrowCancel } from "./escrow-cancel.js";
import { EscrowCreate } from "./escrow-create.js";
import { EscrowFinish } from "./escrow-finish.js";
import { MPTokenAuthorize } from "./mptoken-authorize.js";
import { MPTokenIssuanceCreate } from "./mptoken-issuance-create.js";
import { MPTokenIssuanceDestroy } from "./mptoken-issuance-destroy.js";
import { MPTokenIssuanceSet } from "./mptoken-issuance-set.js";
import { Payment } from "./payment.js";
import { SetRegularKey } from "./set-regular-key.js";
import { SignerListSet } from "./signer-list-set.js";
import { TicketCreate } from "./ticket-create.js";
import { TrustSet } from "./trust-set.js";

const TYPES: Record<string, Rules<FieldName>> = {
  AccountSet,
  CredentialAccept,
  CredentialCreate,
  CredentialDelete,
  DepositPreauth,
  EscrowCancel,
  EscrowCreate,
  EscrowFinish,
  MPTokenAuthorize,
  MPTokenIssuanceCreate,
  MPTokenIssuanceDestroy,
  MPTokenIssuanceSet,
  Payment,
  SetRegularKey,
  SignerListSet,
  TicketCreate,
  TrustSet,
};

/** The rules of a type. Decoding has checked that a transaction has the fields that they require. */
export function rulesFor(type: string): Rules {
  const rules = TYPES[type];
  if (!rules) throw new NotImplemented(`The transaction type ${type}`);
  return rules as Rules;
}
