import {
  type Backend,
  type Escrow,
  type EscrowVerb,
  parseAmount,
  parseDuration,
  type Quote,
  type Result,
  type WriteOptions,
} from "@crosshold/core";

/** The verbs that this page offers. Its escrows have no arbiters, and pay plain accounts. */
export type Action = "initiate" | "deposit" | "approve" | "cancel";

export const isAction = (verb: EscrowVerb): verb is EscrowVerb & Action =>
  verb === "deposit" || verb === "approve" || verb === "cancel";

/** A write that has been dry-run, and waits for the user's word. */
export interface Offer {
  /** What the escrow is for. */
  readonly amount: bigint;
  readonly quote: Quote;
  send(options: WriteOptions): Promise<Result>;
}

/** The terms as the buyer typed them. The library checks them. */
export interface Draft {
  readonly amount: string;
  readonly expiresIn: string;
}

export async function offerToOpen(buyer: Backend, seller: string, draft: Draft): Promise<Offer> {
  const amount = parseAmount(draft.amount, buyer.feeCurrency.decimals);
  // With a key and a fixed deadline, the escrow that is sent is exactly the one that was quoted.
  const expiresAt = (await buyer.head()).time + parseDuration(draft.expiresIn) / 1000;
  const terms = { seller, amount, expiresAt, key: crypto.randomUUID() };
  return {
    amount,
    quote: await buyer.estimate("initiate", terms),
    send: (options) => buyer.initiate(terms, options),
  };
}

export async function offerTo(
  backend: Backend,
  verb: Exclude<Action, "initiate">,
  { id, amount }: Escrow,
): Promise<Offer> {
  return {
    amount,
    quote: await backend.estimate(verb, id),
    send: (options) =>
      verb === "approve" ? backend.approve(id, undefined, options) : backend[verb](id, options),
  };
}
