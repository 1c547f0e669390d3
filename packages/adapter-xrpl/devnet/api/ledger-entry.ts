import * as v from "valibot";
import { indexOf, kindId } from "../ledger/indexes.js";
import { MAX_CREDENTIALS } from "../rules/credentials.js";
import { NotImplemented } from "../rules/transaction.js";
import { renderEntry } from "./render.js";
import { ApiError, address, field, hash256, hexOf, ledgerIn, type Method, uint32 } from "./request.js";

const issuanceId = hexOf("{24}");
const credentialType = hexOf("{1,64}");
const currency = v.union([v.pipe(v.string(), v.length(3)), hexOf("{20}")]);

/** An entry is named by its parts, or by its index. */
const by = <S extends v.GenericSchema>(parts: S, toIndex: (parts: v.InferOutput<S>) => string) =>
  v.union([hash256, v.pipe(parts, v.transform(toIndex))]);

const pair = v.pipe(
  v.strictTuple([address, address]),
  v.check(([a, b]) => a !== b),
);
const line = by(v.object({ accounts: pair, currency }), (p) => indexOf.line(...p.accounts, p.currency));
const kind = v.pipe(
  v.object({ issuer: address, credential_type: credentialType }),
  v.transform((p) => ({ Credential: { Issuer: p.issuer, CredentialType: p.credential_type } })),
);
const kinds = v.pipe(
  v.array(kind),
  v.minLength(1),
  v.maxLength(MAX_CREDENTIALS),
  v.check((all) => new Set(all.map(kindId)).size === all.length),
);

/** For each way to ask: the type of entry that it finds, and how it gives the index. */
const SELECTORS: Record<string, [type: string | undefined, index: v.GenericSchema<unknown, string>]> = {
  index: [undefined, hash256],
  account_root: ["AccountRoot", v.pipe(address, v.transform(indexOf.account))],
  credential: [
    "Credential",
    by(v.object({ subject: address, issuer: address, credential_type: credentialType }), (p) =>
      indexOf.credential(p.subject, p.issuer, p.credential_type),
    ),
  ],
  deposit_preauth: [
    "DepositPreauth",
    by(
      v.union([
        v.object({ owner: address, authorized: address }),
        v.object({ owner: address, authorized_credentials: kinds }),
      ]),
      (p) => indexOf.preauth(p.owner, "authorized" in p ? p.authorized : p.authorized_credentials),
    ),
  ],
  escrow: ["Escrow", by(v.object({ owner: address, seq: uint32 }), (p) => indexOf.escrow(p.owner, p.seq))],
  mpt_issuance: ["MPTokenIssuance", v.pipe(issuanceId, v.transform(indexOf.issuance))],
  mptoken: [
    "MPToken",
    by(v.object({ mpt_issuance_id: issuanceId, account: address }), (p) =>
      indexOf.mptoken(p.mpt_issuance_id, p.account),
    ),
  ],
  ripple_state: ["RippleState", line],
  signer_list: ["SignerList", hash256],
  state: ["RippleState", line],
  ticket: [
    "Ticket",
    by(v.object({ account: address, ticket_seq: uint32 }), (p) => indexOf.ticket(p.account, p.ticket_seq)),
  ],
};

type Fault = [part: string, schema: v.GenericSchema, error: string];
const LINE_FAULTS: Fault[] = [
  ["accounts", v.pipe(v.array(v.unknown()), v.length(2)), "malformedRequest"],
  ["accounts", v.array(address), "malformedAddress"],
  ["currency", currency, "malformedCurrency"],
];

/** The selectors, and then the parts, whose faults rippled names more exactly than `malformedRequest`. */
const SELECTOR_FAULTS: Record<string, string> = {
  account_root: "malformedAddress",
  mpt_issuance: "malformedMPTokenIssuance",
};
const PART_FAULTS: Record<string, Fault[]> = {
  deposit_preauth: [
    ["owner", address, "malformedOwner"],
    ["authorized", address, "malformedAuthorized"],
    ["authorized_credentials", kinds, "malformedAuthorizedCredentials"],
  ],
  escrow: [
    ["owner", address, "malformedOwner"],
    ["seq", uint32, "malformedSeq"],
  ],
  mptoken: [
    ["mpt_issuance_id", issuanceId, "malformedMPTIssuanceID"],
    ["account", address, "malformedAccount"],
  ],
  ripple_state: LINE_FAULTS,
  state: LINE_FAULTS,
  ticket: [["account", address, "malformedAddress"]],
};

export const ledger_entry: Method = (request, ledger) => {
  const { view, where } = ledgerIn(request, ledger);
  const selector = Object.entries(SELECTORS).find(([name]) => name in request);
  if (!selector)
    throw new NotImplemented(`Finding an entry by anything but ${Object.keys(SELECTORS).join(", ")}`);
  const [name, [type, schema]] = selector;
  const parts = request[name];
  for (const [part, wanted, error] of PART_FAULTS[name] ?? []) {
    if (v.is(v.looseObject({}), parts) && part in parts) field(parts, part, wanted, error);
  }
  const index = field(request, name, schema, SELECTOR_FAULTS[name] ?? "malformedRequest");
  const entry = view.read(index);
  if (!entry) throw new ApiError("entryNotFound", "Entry not found.", { index, ...where });
  if (type && entry.LedgerEntryType !== type)
    throw new ApiError("unexpectedLedgerType", "Unexpected ledger type.");
  return { index, node: renderEntry(index, entry), ...where };
};
