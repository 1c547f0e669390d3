import type { Backend, Quote, Result } from "@crosshold/core";

/** What one step was quoted, and what it did. */
export interface Step {
  readonly name: string;
  readonly quote: Quote;
  readonly result: Result;
}

/** Takes one escrow through its life. Nothing in this file knows which chain it is on. */
export async function pay(buyer: Backend, seller: Backend, amount: string): Promise<Step[]> {
  if (!seller.address) throw new Error("The seller's backend needs a signer.");
  const terms = { seller: seller.address, amount, expiresIn: "2h" };

  const initiate = {
    name: "initiate",
    quote: await buyer.estimate("initiate", terms),
    result: await buyer.initiate(terms),
  };
  // The id is all that the seller needs.
  const { id } = initiate.result.escrow;

  return [
    initiate,
    { name: "deposit", quote: await buyer.estimate("deposit", id), result: await buyer.deposit(id) },
    { name: "buyer approves", quote: await buyer.estimate("approve", id), result: await buyer.approve(id) },
    {
      name: "seller approves",
      quote: await seller.estimate("approve", id),
      result: await seller.approve(id),
    },
  ];
}
