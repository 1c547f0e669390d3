import type { Invocation } from "../invocation.js";
import { withSession } from "../session.js";
import { escaped } from "../terminal/escape.js";
import { type Field, fields } from "../terminal/layout.js";

const yesNo = (value: boolean) => (value ? "yes" : "no");

const UNFUNDED = {
  either: "either party",
  buyer: "the buyer",
  "off-chain": "nobody: nothing is on chain yet",
};

export function capabilities(invocation: Invocation): Promise<void> {
  return withSession(invocation, undefined, ({ backend, report }) => {
    const { name, chain, contract, capabilities: can } = backend;
    const gaps = can.gaps.length > 0 ? can.gaps.map(({ description }) => escaped(description)) : ["none"];
    return report({ backend: name, chain, contract, ...can }, () =>
      fields([
        ["Backend", `${escaped(name)} (${escaped(chain)})`],
        ["Contract", escaped(contract ?? "none yet")],
        ["Release rules", can.releases.join(", ")],
        ["Assets", can.assets.join(", ")],
        ["Expiry", can.expiry],
        ["Revocable", can.revocable],
        ["Seller refunds early", yesNo(can.sellerCancels)],
        ["Cancels if unfunded", UNFUNDED[can.unfundedCancel]],
        ["Arbiters", yesNo(can.arbiters)],
        ["Credits", yesNo(can.credits)],
        ["Destination tags", yesNo(can.tags)],
        ["Public deals", yesNo(can.publicDeals ?? false)],
        ["Deploy", yesNo(can.deploy)],
        ["Idempotency", can.idempotency],
        ...gaps.map((gap, index): Field => [index === 0 ? "Unenforced rules" : "", gap]),
      ]),
    );
  });
}
