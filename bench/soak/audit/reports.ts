import type { Pending } from "@crosshold/core";
import type { Entry, Report } from "../client/journal.js";
import { actionsByKey, type Evidence, signaturesIn, stateAfter, type Violation } from "./evidence.js";

/** A report, with the transactions that it answers for: those signed since the step's last, or the one settled. */
interface Call {
  readonly name: string;
  readonly report: Report & Entry;
  readonly pendings: readonly Pending[];
}

/** Every call that the journal has, and the steps whose last word is neither done nor failed. */
function callsIn(journal: readonly Entry[]): { calls: Call[]; unsettled: Map<string, Pending[]> } {
  const signatures = signaturesIn(journal);
  const open = new Map<string, Entry[]>();
  const calls: Call[] = [];
  const pendingsOf = (entries: readonly Entry[]) =>
    entries.flatMap((entry) => ("pending" in entry ? [entry.pending] : []));

  for (const entry of journal) {
    const name = `${entry.key} step ${entry.step}`;
    const earlier = open.get(name) ?? [];
    if (entry.kind === "signed") {
      open.set(name, [...earlier, entry]);
      continue;
    }
    const own = earlier.filter(
      (each) => each.kind === "signed" && signatures.get(each.pending.hash) === each,
    );
    calls.push({ name, report: entry, pendings: pendingsOf(own) });
    if (entry.kind !== "unknown") open.delete(name);
    else open.set(name, [...own.filter((each) => pendingsOf([each])[0]?.hash === entry.pending.hash), entry]);
  }
  return { calls, unsettled: new Map([...open].map(([name, entries]) => [name, pendingsOf(entries)])) };
}

/** What Crosshold said of each call is what the chain shows, and no outcome is left unknown. */
export function* auditReports(evidence: Evidence): Generator<Violation> {
  const landed = new Map(evidence.history.map((transaction) => [transaction.hash, transaction]));
  const actions = actionsByKey(evidence);
  const { calls, unsettled } = callsIn(evidence.journal);

  for (const { name, report, pendings } of calls) {
    const untrue = (what: string): Violation => {
      const said = report.kind === "failed" ? `failed with ${report.code}` : report.kind;
      return { rule: "truthful", detail: `${name} was reported ${said}, but ${what}.` };
    };
    for (const { hash, fee, height } of report.transactions ?? []) {
      const found = landed.get(hash);
      if (!found) yield untrue(`no block has ${hash}`);
      else if (String(found.fee) !== fee || found.height !== height)
        yield untrue(`${hash} paid ${found.fee} in block ${found.height}, not ${fee} in block ${height}`);
    }

    // A call that died with its process listed nothing.
    const listed = report.transactions?.map(({ hash }) => hash);
    for (const { hash, purpose, last } of pendings) {
      const found = landed.get(hash);
      if (!found || !listed || (report.kind === "unknown" && report.pending.hash === hash)) continue;
      if (report.kind === "failed" && last && found.ok) yield untrue(`its ${purpose} ${hash} worked`);
      else if (!listed.includes(hash)) {
        const detail = `${name} gave up on its ${purpose} ${hash}, which block ${found.height} took and charged for.`;
        yield { rule: "once", detail };
      }
    }

    if (report.kind !== "done") continue;
    if (listed?.length && !listed.some((hash) => landed.get(hash)?.ok)) yield untrue("nothing of it worked");
    const own = (actions.get(report.key) ?? []).filter(({ ref }) => report.id.includes(ref));
    const state = stateAfter(own.filter(({ height }) => height <= report.height));
    if (state !== report.state)
      yield untrue(`at block ${report.height} the escrow was ${state}, not ${report.state}`);
  }

  for (const [name, pendings] of unsettled)
    yield { rule: "settled", detail: `${name} still has ${pendings.at(-1)?.hash} unknown.` };
}
