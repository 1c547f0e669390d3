import type { State } from "@crosshold/core";
import type { Entry } from "../client/journal.js";
import type { Deal } from "../plan/deal.js";
import type { Action, Holding, Landed } from "../witness/witness.js";

/** Stands for the contract, among the addresses of `Balances`. */
export const LOCKED = "the escrow contract";

export type Balances = ReadonlyMap<string, Holding>;

/** What was planned, what the clients were told, and what the chain shows. */
export interface Evidence {
  readonly deals: readonly Deal[];
  readonly journal: readonly Entry[];
  /** Every transaction of the run, in order. */
  readonly history: readonly Landed[];
  readonly before: Balances;
  readonly after: Balances;
}

export interface Violation {
  readonly rule: "conserved" | "once" | "truthful" | "settled" | "finished" | "struck";
  readonly detail: string;
}

export type Dated = Action & { readonly height: number };

/** Which entry each hash belongs to. Bytes that failed may be signed again unchanged, so the last one counts. */
export function signaturesIn(journal: readonly Entry[]): Map<string, Entry> {
  return new Map(journal.flatMap((entry) => (entry.kind === "signed" ? [[entry.pending.hash, entry]] : [])));
}

/** What the chain did with the transactions that were signed for each key. */
export function actionsByKey({ journal, history }: Evidence): Map<string, Dated[]> {
  const signatures = signaturesIn(journal);
  const byKey = new Map<string, Dated[]>();
  for (const { hash, height, actions } of history) {
    const key = signatures.get(hash)?.key;
    if (key) byKey.set(key, [...(byKey.get(key) ?? []), ...actions.map((action) => ({ ...action, height }))]);
  }
  return byKey;
}

export function stateAfter(actions: readonly Action[]): State | "missing" {
  const type = actions.findLast((action) => action.type !== "other")?.type;
  if (type === undefined || type === "other") return "missing";
  return type === "initiated" ? "created" : type;
}
