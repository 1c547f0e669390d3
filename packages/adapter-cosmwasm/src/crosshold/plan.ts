import { hashSecret } from "@crosshold/core";
import { deadEnd, type Funds, type Operation, type Plan, refusal } from "@crosshold/core/adapter";
import type { Call, Rehearsal } from "../call.js";
import type { Chain } from "../dialect.js";
import { bare, encodeTerms, refOf } from "./terms.js";

const NO_SECRET = "00".repeat(32);

export async function planDeploy(from: string): Promise<Plan<Call>> {
  const { code } = await import("../../contract/artifacts/escrow-code.js");
  return { steps: [{ purpose: "deploy", from, call: { messages: [{ code, label: "crosshold-escrow" }] } }] };
}

/** The one transaction for an operation on an escrow. Each verb is the contract's message of the same name. */
export function plan(
  chain: Chain,
  contract: string,
  operation: Exclude<Operation, { verb: "deploy" }>,
): Plan<Call> {
  const { verb, from } = operation;
  const message = (fields: object) => ({ contract, msg: { [verb]: fields } });
  const sending = (fields: object, extra: Partial<Call> = {}): Plan<Call> => ({
    steps: [{ purpose: verb, from, call: { messages: [message(fields)], ...extra } }],
  });
  const rehearsal = (fields: object): Rehearsal => ({
    messages: [message({ ...fields, rehearse: true })],
    succeeded: (log) => log.includes("Rehearsed!"),
  });
  /** Another's vote may land first, and make this the one that pays. */
  const voting = (fields: object, lean?: boolean): Plan<Call> => ({
    ...sending(fields, { heavier: rehearsal(fields), lean }),
    lean,
  });
  /** A token's allowance goes in the same transaction, so it never outlasts its deposit. */
  const paying = (fields: object, { asset, amount }: Funds): Plan<Call> => {
    const denom = chain.denomOf(asset);
    if (asset.kind === "native" || denom !== undefined) {
      const funds = [{ denom: denom ?? chain.denom, amount }];
      return sending(fields, { messages: [{ ...message(fields), funds }] });
    }
    const msg =
      asset.kind === "nft"
        ? { approve: { spender: contract, token_id: asset.tokenId } }
        : { increase_allowance: { spender: contract, amount } };
    return sending(fields, {
      messages: [{ contract: asset.id, msg }, message(fields)],
      spends: { asset, amount },
    });
  };

  if (operation.verb === "initiate") {
    const { fund } = operation;
    const terms = encodeTerms(chain, operation.terms);
    return {
      ...(fund ? paying({ terms, fund }, operation.terms) : sending({ terms, fund })),
      ref: refOf(terms),
    };
  }

  const { ref: id, escrow } = operation;
  const { release, approvals } = escrow;
  switch (operation.verb) {
    case "deposit":
      return paying({ id }, escrow);
    case "approve": {
      if (release.kind === "payment") return paying({ id }, release);
      const secret = operation.secret?.reveal();
      if (release.kind === "hashlock" && secret) {
        const standIn = rehearsal({ id, secret: NO_SECRET });
        const fault = hashSecret(secret) === release.hash ? undefined : refusal("BAD_SECRET");
        return sending({ id, secret: bare(secret) }, { standIn, fault });
      }
      const first = release.kind === "mutual" && !approvals.buyer && !approvals.seller;
      return first ? voting({ id }, operation.retriable) : sending({ id });
    }
    case "cancel":
    case "dispute":
      return sending({ id });
    case "rule":
      return voting({ id, seller_share: operation.sellerShare }, operation.retriable);
    case "withdraw":
      return sending({ id, to: operation.to }, { fault: deadEnd(contract, escrow, operation.to) });
  }
}
