// The ledger's rules on who may hold and receive, checked from its state. A simulation cannot stand in for
// them: it would need the secret, and it answers tecNO_PERMISSION to half a dozen different faults.
import type { CrossholdError } from "@crosshold/core";
import { refusal } from "@crosshold/core/adapter";
import { afterFee, fits, fromLedgerAmount, GRAINS_PER_UNIT, type Token, tokenOf } from "./amount.js";
import { holdingOf, type Issuance, issuerOf } from "./assets.js";
import { fault } from "./errors.js";
import type { At, Node } from "./node.js";
import { toUnix } from "./time.js";
import type { Lock } from "./wire.js";

const ACCOUNT = {
  needsTag: 0x2_0000,
  needsAuth: 0x4_0000,
  frozen: 0x40_0000,
  depositAuth: 0x100_0000,
  locks: 0x4000_0000,
};
const ISSUANCE = { frozen: 0x1, needsAuth: 0x4, locks: 0x8, transfers: 0x20 };
const ACCEPTED = 0x1_0000;

const has = (entry: { readonly Flags: number } | undefined, flag: number) =>
  ((entry?.Flags ?? 0) & flag) !== 0;

async function rulesOf(node: Node, token: Token) {
  if ("mpt" in token) {
    const issuance = await node.entry<Issuance>({ mpt_issuance: token.mpt });
    return {
      frozen: has(issuance, ISSUANCE.frozen),
      needsAuth: has(issuance, ISSUANCE.needsAuth),
      locks: has(issuance, ISSUANCE.locks),
      transfers: has(issuance, ISSUANCE.transfers),
      rate: 1e9 + 1e4 * (issuance?.TransferFee ?? 0),
    };
  }
  const issuer = await node.account(token.issuer);
  return {
    frozen: has(issuer, ACCOUNT.frozen),
    needsAuth: has(issuer, ACCOUNT.needsAuth),
    locks: has(issuer, ACCOUNT.locks),
    transfers: true,
    rate: issuer?.TransferRate,
  };
}

/** A lock's token as it stands, or `undefined` for XRP. `amount` is in the unit of the holdings. */
async function standing(node: Node, { Account, Destination, Amount }: Lock) {
  const { asset, amount } = fromLedgerAmount(Amount);
  if (asset.kind === "native") return undefined;
  const token = tokenOf(asset.id);
  const issuer = issuerOf(token);
  const [rules, buyer, seller] = await Promise.all([
    rulesOf(node, token),
    ...[Account, Destination].map((party) => (party === issuer ? undefined : holdingOf(node, party, token))),
  ]);
  const isLine = !("mpt" in token);
  return { ...rules, issuer, isLine, buyer, seller, amount: isLine ? amount * GRAINS_PER_UNIT : amount };
}

/** Anyone can put digits in the seller's balance, so they are no reason to refuse. */
function roundingWarning(token: Awaited<ReturnType<typeof standing>>): string | undefined {
  if (!token?.isLine || !token.seller) return undefined;
  return fits(token.seller.balance + token.amount)
    ? undefined
    : "A trust line keeps 16 digits, so the ledger will round the seller's balance when it pays this.";
}

/** What stops a lock from being made, and what its buyer should know. Balances count only if `funding`. */
export async function lockFault(
  node: Node,
  lock: Lock,
  funding: boolean,
): Promise<{ fault?: CrossholdError; warnings?: string[] }> {
  const [payee, token] = await Promise.all([node.account(lock.Destination), standing(node, lock)]);
  if (!payee) return { fault: fault("noSeller") };
  if (has(payee, ACCOUNT.needsTag) && lock.DestinationTag === undefined) return { fault: fault("tag") };
  const warnings = has(payee, ACCOUNT.depositAuth)
    ? [
        "The seller has DepositAuth: only the seller, or someone whom it has authorised, can finish this escrow.",
      ]
    : [];
  if (!token) return { warnings };

  const { buyer, seller, amount } = token;
  const redeems = lock.Destination === token.issuer;
  if (lock.Account === token.issuer) return { fault: fault("ownToken") };
  if (!token.locks) return { fault: fault("locking") };
  if (token.frozen || buyer?.frozen || seller?.frozen) return { fault: fault("frozen") };
  const admitted = !token.needsAuth || (buyer?.authorized && (redeems || seller?.authorized));
  if (!admitted || !(token.transfers || redeems)) return { fault: fault("unauthorized") };
  if (funding) {
    if (!buyer || buyer.balance < amount) return { fault: refusal("INSUFFICIENT_FUNDS") };
    if (token.isLine && !fits(buyer.balance - amount)) return { fault: fault("rounding") };
  }
  const rounding = roundingWarning(token);
  if (rounding) warnings.push(rounding);
  if (!redeems && !seller)
    warnings.push("The seller does not hold this token yet, so only the seller can finish.");
  if (!redeems && afterFee(amount, token.rate) !== undefined) {
    warnings.push("The issuer's transfer fee comes out of the amount: see netAmount once it is funded.");
  }
  return { warnings };
}

/** How an account can finish an escrow, or why it cannot. */
export interface Route {
  readonly credentials?: readonly string[];
  readonly fault?: CrossholdError;
  /** The fault is this finisher's alone: the seller's own finish would work. */
  readonly sellerCan?: boolean;
  /** The finish makes the seller a trust line or an MPToken, which takes a reserve. */
  readonly opensHolding?: boolean;
  readonly warning?: string;
}

/** Credentials expire by the close of the ledger `at`. */
export async function payoutRoute(
  node: Node,
  lock: Lock,
  finisher: string,
  at: At = "validated",
): Promise<Route> {
  const own = finisher === lock.Destination;
  const [payee, token] = await Promise.all([
    own ? undefined : node.account(lock.Destination),
    standing(node, lock),
  ]);
  const warning = roundingWarning(token);
  if (token && lock.Destination !== token.issuer) {
    const { seller } = token;
    if (seller?.deepFrozen || (token.frozen && !token.isLine)) return { fault: fault("frozen") };
    if (token.needsAuth && !seller?.authorized) return { fault: fault("unauthorized") };
    if (own) return { opensHolding: !seller, warning };
    if (!seller) return { fault: fault("noLine"), sellerCan: true };
    const net = afterFee(token.amount, token.rate) ?? token.amount;
    if (seller.limit !== undefined && seller.balance + net > seller.limit)
      return { fault: fault("limit"), sellerCan: true };
  }
  if (!has(payee, ACCOUNT.depositAuth)) return { warning };
  return { ...(await admission(node, lock.Destination, finisher, at)), warning };
}

interface Kind {
  readonly Issuer: string;
  readonly CredentialType: string;
}

/** A payee with DepositAuth admits an account by name, or one that shows exactly a set of credentials. */
async function admission(node: Node, payee: string, finisher: string, at: At): Promise<Route> {
  if (await node.entry({ deposit_preauth: { owner: payee, authorized: finisher } })) return {};
  type Grant = { AuthorizeCredentials?: { Credential: Kind }[] };
  type Credential = Kind & { Subject: string; Flags: number; Expiration?: number; index: string };
  const [{ time: now }, grants, credentials] = await Promise.all([
    node.head(at),
    node.objects<Grant>(payee, "deposit_preauth"),
    node.objects<Credential>(finisher, "credential"),
  ]);
  const valid = credentials.objects.filter(
    (each) => each.Subject === finisher && has(each, ACCEPTED) && now <= toUnix(each.Expiration ?? 2 ** 32),
  );
  for (const { AuthorizeCredentials: wanted = [] } of grants.objects) {
    const shown = wanted.flatMap(({ Credential: { Issuer, CredentialType } }) =>
      valid.filter((each) => each.Issuer === Issuer && each.CredentialType === CredentialType),
    );
    if (wanted.length > 0 && shown.length === wanted.length)
      return { credentials: shown.map(({ index }) => index) };
  }
  const certain = credentials.whole && (grants.whole || valid.length === 0);
  return { fault: fault(certain ? "depositAuth" : "crowded"), sellerCan: true };
}
