import * as v from "valibot";
import { formatValue } from "../ledger/amount.js";
import { ACCOUNT, type Credential, type Entry, has, listedBy } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import { checkCredentialsHeld, isExpired, MAX_CREDENTIALS, mayDeposit } from "../rules/credentials.js";
import { Side } from "../rules/trust-line.js";
import { renderEntry } from "./render.js";
import {
  ApiError,
  accountIn,
  address,
  existing,
  field,
  flag,
  hash256,
  ledgerIn,
  type Method,
  type Request,
  uint32,
} from "./request.js";

/** Each type of entry by its short name. Those that cannot be made here are valid, and match nothing. */
const TYPES: Record<string, string> = {
  check: "Check",
  credential: "Credential",
  deposit_preauth: "DepositPreauth",
  escrow: "Escrow",
  mpt_issuance: "MPTokenIssuance",
  mptoken: "MPToken",
  offer: "Offer",
  payment_channel: "PayChannel",
  signer_list: "SignerList",
  state: "RippleState",
  ticket: "Ticket",
};

export const account_info: Method = (request, ledger) => {
  const account = accountIn(request);
  const { view, where } = ledgerIn(request, ledger);
  const root = existing(view, account);
  const list = view.read(indexOf.signerList(account));
  return {
    account_data: renderEntry(indexOf.account(account), root),
    account_flags: Object.fromEntries(Object.entries(ACCOUNT).map(([name, bit]) => [name, has(root, bit)])),
    ...(field(request, "signer_lists", flag) && {
      signer_lists: list ? [renderEntry(indexOf.signerList(account), list)] : [],
    }),
    ...where,
  };
};

function page(request: Request, view: View, account: string, wanted: (entry: Entry) => boolean) {
  existing(view, account);
  const limit = Math.min(Math.max(field(request, "limit", v.optional(uint32, 200)), 1), 400);
  const from = field(request, "marker", v.optional(hash256)) ?? "";
  const indexes = view.directory(account).filter((index) => index >= from && wanted(view.get(index)));
  const marker = indexes[limit];
  return { indexes: indexes.slice(0, limit), more: marker ? { limit, marker } : {} };
}

export const account_objects: Method = (request, ledger) => {
  const account = accountIn(request);
  const { view, where } = ledgerIn(request, ledger);
  const name = field(request, "type", v.optional(v.string()));
  const type =
    name && (TYPES[name] ?? Object.values(TYPES).find((each) => each.toLowerCase() === name.toLowerCase()));
  if (name !== undefined && !type) throw new ApiError("invalidParams", "Invalid field 'type'.");
  const { indexes, more } = page(request, view, account, (entry) => !type || entry.LedgerEntryType === type);
  return {
    account,
    account_objects: indexes.map((index) => renderEntry(index, view.get(index))),
    ...more,
    ...where,
  };
};

export const account_lines: Method = (request, ledger) => {
  const account = accountIn(request);
  const peer = field(request, "peer", v.optional(address), "actMalformed");
  const { view, where } = ledgerIn(request, ledger);
  const { indexes, more } = page(
    request,
    view,
    account,
    (entry) => entry.LedgerEntryType === "RippleState" && listedBy(entry).includes(peer ?? account),
  );
  const lines = indexes.map((index) => {
    const entry = view.get<Entry & { LedgerEntryType: "RippleState" }>(index);
    const other = entry.LowLimit.issuer === account ? entry.HighLimit.issuer : entry.LowLimit.issuer;
    const line = new Side(view, account, other, entry.Balance.currency);
    const flags = {
      authorized: line.has("auth"),
      peer_authorized: line.peer.has("auth"),
      no_ripple: line.has("noRipple"),
      no_ripple_peer: line.peer.has("noRipple"),
      freeze: line.has("freeze"),
      freeze_peer: line.peer.has("freeze"),
      deep_freeze: line.has("deepFreeze"),
      deep_freeze_peer: line.peer.has("deepFreeze"),
    };
    return {
      account: other,
      balance: formatValue(line.balance),
      currency: line.currency,
      limit: formatValue(line.limit),
      limit_peer: formatValue(line.peer.limit),
      quality_in: 0,
      quality_out: 0,
      ...Object.fromEntries(Object.entries(flags).filter(([, on]) => on)),
    };
  });
  return { account, lines, ...more, ...where };
};

export const deposit_authorized: Method = (request, ledger) => {
  const [source, destination] = [
    accountIn(request, "source_account"),
    accountIn(request, "destination_account"),
  ];
  const { view, closed, where } = ledgerIn(request, ledger);
  existing(view, source, "srcActNotFound");
  existing(view, destination, "dstActNotFound");
  const credentials = field(
    request,
    "credentials",
    v.optional(v.pipe(v.array(hash256), v.minLength(1), v.maxLength(MAX_CREDENTIALS))),
  );
  const now = (closed ? ledger.closed(closed.index - 1) : ledger.last)?.closeTime ?? 0;
  const ids = credentials ?? [];
  if (
    new Set(ids).size < ids.length ||
    checkCredentialsHeld(view, source, ids) ||
    ids.some((id) => isExpired(view.get<Credential>(id), now))
  ) {
    throw new ApiError("badCredentials", "Credentials do not exist, are not accepted, or have expired.");
  }
  return {
    source_account: source,
    destination_account: destination,
    credentials,
    deposit_authorized: mayDeposit(view, source, destination, ids),
    ...where,
  };
};
