import type { Escrow, Release, State } from "@crosshold/core";
import { escaped } from "../terminal/escape.js";
import { type Field, fields } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { assetNote, type Denominate, money } from "./money.js";
import { moment, span } from "./time.js";

const COLOURS: Record<State, (text: string) => string> = {
  created: paint.cyan,
  funded: paint.yellow,
  completed: paint.green,
  cancelled: paint.magenta,
};

export const isOpen = ({ state }: Escrow) => state === "created" || state === "funded";

export function stateLabel({ state, expired, disputed }: Escrow): string {
  const facts = [disputed && "disputed", expired && "expired"].filter((fact) => fact !== false);
  return [COLOURS[state](state), ...facts.map(paint.red)].join(", ");
}

/** All that a party should know of an escrow. `me` is the reader's address. */
export async function escrowLines(escrow: Escrow, denominate: Denominate, me?: string): Promise<string[]> {
  const { arbitration, dispute, payout, approvals, sellerTag, expiresAt } = escrow;
  const now = isOpen(escrow) ? escrow.asOf.time : undefined;
  const currency = await denominate(escrow.asset);
  const account = (address: string) => escaped(address) + (address === me ? paint.dim(" (you)") : "");
  const approved = (yes: boolean) => (yes ? paint.green(" approved") : "");
  const credits = await Promise.all(
    escrow.credits.map(async ({ party, asset, amount }): Promise<Field> => {
      return ["Credit", `${money(amount, await denominate(asset))} waits for the ${party} to withdraw it`];
    }),
  );
  return [
    ...fields([
      ["State", stateLabel(escrow)],
      ["Amount", paint.bold(money(escrow.amount, currency)) + assetNote(escrow.asset)],
      [
        "Net",
        escrow.netAmount !== undefined && `${money(escrow.netAmount, currency)} after the issuer's fee`,
      ],
      ["Warning", escrow.discrepancy && paint.red(escaped(escrow.discrepancy))],
      ["Buyer", account(escrow.buyer) + approved(approvals.buyer)],
      ["Seller", account(escrow.seller) + approved(approvals.seller)],
      ["Tag", sellerTag?.toString()],
      ...(await releaseFields(escrow.release, denominate, now)),
      ["Not before", escrow.lockedUntil !== undefined && moment(escrow.lockedUntil, now)],
      ["Secret", escrow.secret && escaped(escrow.secret)],
      ["Expires", expiresAt === undefined ? "never" : moment(expiresAt, now)],
      ["Revocable", escrow.revocable && paint.yellow("the buyer can take the deposit back at any time")],
      [
        "Arbiters",
        arbitration &&
          `${arbitration.threshold} of ${arbitration.arbiters.length}, within ${span(arbitration.rulingPeriod)} of a dispute`,
      ],
      ...(arbitration?.arbiters ?? []).map((arbiter): Field => ["", account(arbiter)]),
      ["Dispute", dispute && isOpen(escrow) && `open until ${moment(dispute.endsAt, now)}`],
      ...(dispute?.rulings ?? []).map(
        ({ arbiter, sellerShare }): Field => [
          "Ruling",
          `${money(sellerShare, currency)} to the seller, by ${escaped(arbiter)}`,
        ],
      ),
      [
        "Payout",
        payout &&
          (["seller", "buyer"] as const)
            .filter((party) => payout[party] > 0n)
            .map((party) => `${money(payout[party], currency)} to the ${party}`)
            .join(", "),
      ],
      ["Refund", escrow.payoutUnknown && "unknown: this node no longer knows whether it was funded"],
      ...credits,
      ["Key", escaped(escrow.key)],
      ["Id", escaped(escrow.id)],
    ]),
  ];
}

async function releaseFields(release: Release, denominate: Denominate, now?: number): Promise<Field[]> {
  switch (release.kind) {
    case "mutual":
      return [["Release", "when buyer and seller have both approved"]];
    case "hashlock":
      return [
        ["Release", "when anyone presents the secret with this SHA-256"],
        ["", escaped(release.hash)],
      ];
    case "time":
      return [["Release", `when anyone approves after ${moment(release.after, now)}`]];
    case "payment": {
      const price = paint.bold(money(release.amount, await denominate(release.asset)));
      return [["Release", `when the seller pays the buyer ${price}${assetNote(release.asset)}`]];
    }
  }
}
