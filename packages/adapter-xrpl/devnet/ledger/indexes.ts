import { createHash } from "node:crypto";
import { decodeAccountID, encodeAccountID } from "xrpl";
import type * as entries from "./entries.js";

/** Where an entry of type `T` is kept. */
export type Index<T extends entries.Entry = entries.Entry> = string & { readonly entry?: T };

/** The address whose id is all zeros. */
export const ACCOUNT_ZERO = "rrrrrrrrrrrrrrrrrrrrrhoLvTp";

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex").toUpperCase();
export const ascii = (text: string) => hex(Buffer.from(text));
export const uint = (value: number, bytes: number) =>
  value
    .toString(16)
    .toUpperCase()
    .padStart(bytes * 2, "0");
export const compare = (a: string, b: string) => Number(a > b) - Number(a < b);

/** The ledger's one hash: the first half of SHA-512. It takes and gives hex. */
export const hash = (...parts: string[]) =>
  hex(createHash("sha512").update(parts.join(""), "hex").digest().subarray(0, 32));

const ids = new Map<string, string>();

/** An address as hex, which is also how accounts are ordered. */
export function accountId(address: string): string {
  const id = ids.get(address) ?? hex(decodeAccountID(address));
  ids.set(address, id);
  return id;
}

export const mptId = (issuer: string, sequence: number) => uint(sequence, 4) + accountId(issuer);
export const mptIssuer = (id: string) => encodeAccountID(Buffer.from(id.slice(8), "hex"));

/** Credentials in the order that the ledger keeps them. */
export const sortedKinds = (kinds: entries.CredentialKinds) =>
  kinds.toSorted((a, b) => compare(kindId(a), kindId(b)));
export const kindId = ({ Credential }: entries.CredentialKinds[number]) =>
  accountId(Credential.Issuer) + Credential.CredentialType.toUpperCase();

const inSpace = (space: string, ...parts: string[]) => hash("00", ascii(space), ...parts);
const currencyId = (code: string) =>
  code.length === 3 ? ascii(code).padStart(30, "0").padEnd(40, "0") : code;

export const indexOf = {
  account: (account: string): Index<entries.AccountRoot> => inSpace("a", accountId(account)),
  credential: (subject: string, issuer: string, type: string): Index<entries.Credential> =>
    inSpace("D", accountId(subject), accountId(issuer), type),
  escrow: (owner: string, sequence: number): Index<entries.Escrow> =>
    inSpace("u", accountId(owner), uint(sequence, 4)),
  issuance: (id: string): Index<entries.MptIssuance> => inSpace("~", id),
  line: (a: string, b: string, currency: string): Index<entries.RippleState> =>
    inSpace("r", ...[a, b].map(accountId).sort(), currencyId(currency)),
  mptoken: (id: string, holder: string): Index<entries.MpToken> =>
    inSpace("t", inSpace("~", id), accountId(holder)),
  preauth: (owner: string, authorized: string | entries.CredentialKinds): Index<entries.DepositPreauth> =>
    typeof authorized === "string"
      ? inSpace("p", accountId(owner), accountId(authorized))
      : inSpace(
          "P",
          accountId(owner),
          ...sortedKinds(authorized).map((kind) => hash(kindId(kind))),
          uint(authorized.length, 8),
        ),
  signerList: (account: string): Index<entries.SignerList> => inSpace("S", accountId(account), uint(0, 4)),
  ticket: (account: string, sequence: number): Index<entries.Ticket> =>
    inSpace("T", accountId(account), uint(sequence, 4)),
};
