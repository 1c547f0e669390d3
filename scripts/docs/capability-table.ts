import type { Capabilities } from "../../packages/core/src/index.js";
import type { Surveyed } from "./survey.js";

const yes = (able: boolean | undefined) => (able ? "yes" : "no");

const UNFUNDED = { either: "either party", buyer: "the buyer", "off-chain": "nothing is on chain" };

/** A row for every capability, so that a new one does not compile without its own. */
const ROWS: Record<keyof Capabilities, [label: string, cell: (of: Capabilities) => string] | undefined> = {
  releases: ["Release rules", (of) => of.releases.join(", ")],
  assets: ["Assets", (of) => of.assets.join(", ")],
  expiry: ["A deadline", (of) => of.expiry],
  revocable: ["The buyer can revoke", (of) => of.revocable],
  sellerCancels: ["The seller can refund early", (of) => yes(of.sellerCancels)],
  unfundedCancel: ["Cancels an unfunded escrow", (of) => UNFUNDED[of.unfundedCancel]],
  arbiters: ["Arbiters", (of) => yes(of.arbiters)],
  credits: ["A failed payout becomes a credit", (of) => yes(of.credits)],
  tags: ["Destination tags", (of) => yes(of.tags)],
  publicDeals: ["Deals open to anyone", (of) => yes(of.publicDeals)],
  idempotency: ["Idempotency keys", (of) => of.idempotency],
  deploy: ["`deploy`", (of) => yes(of.deploy)],
  // Too fine a point for the README. The one dialect that lacks it says so on its page.
  preparesFunded: undefined,
  gaps: ["Verbs with a rule that only the adapter enforces", (of) => verbsOf(of) || "none"],
};

const verbsOf = ({ gaps }: Capabilities) => [...new Set(gaps.map(({ verb }) => `\`${verb}\``))].join(", ");

/** Backends that can do the same share a column. */
export function capabilityTable(backends: readonly Surveyed[]): string {
  const rows = Object.values(ROWS).filter((row) => row !== undefined);
  const columns = new Map<string, { titles: string[]; cells: string[] }>();
  for (const { title, capabilities } of backends) {
    const cells = rows.map(([, cell]) => cell(capabilities));
    const key = cells.join("|");
    columns.set(key, { titles: [...(columns.get(key)?.titles ?? []), title], cells });
  }
  const all = [...columns.values()];
  return [
    `| | ${all.map(({ titles }) => titles.join(", ")).join(" | ")} |`,
    `|${"---|".repeat(all.length + 1)}`,
    ...rows.map(([label], row) => `| ${label} | ${all.map(({ cells }) => cells[row]).join(" | ")} |`),
  ].join("\n");
}
