import type { CrossholdError } from "@crosshold/core";
import { findBlock, type Inclusion, refusal, type Status, type Trace } from "@crosshold/core/adapter";
import { fault, resultError } from "./errors.js";
import { scan } from "./history.js";
import { type Node, pruned, unless } from "./node.js";
import { lockFault, payoutRoute } from "./obstacles.js";
import { toUnix } from "./time.js";
import { fingerprint } from "./transaction.js";
import { type Applied, type Lock, sequenceOf, succeeded, type Tx } from "./wire.js";

export async function status(node: Node, { hash, marks }: Trace): Promise<Status> {
  const look = () => unless(node.request<Applied>("tx", { transaction: hash }), "txnNotFound");
  const seen = await look();
  if (seen?.validated) return inclusion(node, seen);

  const [account, sequence] = [String(marks.account), Number(marks.sequence)];
  const { validated_ledger, complete_ledgers } = await node.state();
  if (!(await node.hasSpent(account, sequence, validated_ledger.seq))) {
    return validated_ledger.seq >= Number(marks.last)
      ? { kind: "dead", error: fault("expired") }
      : { kind: "pending" };
  }
  // Its number is used, perhaps by this very transaction since the first look.
  const again = await look();
  if (again?.validated) return inclusion(node, again);
  // Not finding it proves something only if the server holds every ledger since the number was free.
  const [, first, last = first] = /\b(\d+)(?:-(\d+))?$/.exec(complete_ledgers) ?? [];
  if (!(Number(last) >= validated_ledger.seq)) return { kind: "pending" };
  if (await node.hasSpent(account, sequence, Number(first))) throw pruned();
  const sent = await sentWhenSpent(node, account, sequence, Number(first), validated_ledger.seq);
  // Something used the number, so a server that shows nothing has fallen behind since it said so.
  if (sent.length === 0) return { kind: "pending" };
  // There is none where a TicketCreate set the number aside.
  const taker = sent.find(({ tx_json }) => sequenceOf(tx_json) === sequence);
  if (taker && (taker.hash === hash || makes(taker.tx_json, marks.call))) return inclusion(node, taker);
  return { kind: "dead", error: fault("replaced") };
}

/** What an account sent in the ledger that used a number, which is after `free` and at most `used`. */
async function sentWhenSpent(node: Node, account: string, sequence: number, free: number, used: number) {
  const { height } = await findBlock({ after: free, by: used }, (ledger) =>
    node.hasSpent(account, sequence, ledger),
  );
  const sent: Applied[] = [];
  for await (const applied of scan(node, account, height, height))
    if (applied.tx_json.Account === account) sent.push(applied);
  return sent;
}

/** Whether it is the traced transaction at another fee. One that the codec cannot encode is a stranger's. */
function makes(tx: Tx, call: unknown): boolean {
  try {
    return fingerprint(tx) === call;
  } catch {
    return false;
  }
}

async function inclusion(node: Node, applied: Applied): Promise<Inclusion> {
  const { hash, ledger_index: height, tx_json, meta } = applied;
  const included = { kind: "included", hash, height, fee: BigInt(tx_json.Fee ?? 0), final: true } as const;
  if (succeeded(applied)) return included;
  const result = meta.TransactionResult;
  // The failure is certain even if its reason cannot be looked up.
  const reason =
    result === "tecNO_PERMISSION" ? await whyForbidden(node, applied).catch(() => undefined) : undefined;
  return { ...included, error: reason ?? resultError(result, "REVERTED") };
}

/** One result stands for too early, too late, deposit authorisation and a token's rules. */
async function whyForbidden(
  node: Node,
  { tx_json: tx, ledger_index }: Applied,
): Promise<CrossholdError | undefined> {
  const creates = tx.TransactionType === "EscrowCreate";
  const [{ time }, lock] = await Promise.all([
    node.head(ledger_index - 1),
    creates
      ? (tx as Lock)
      : node.entry<Lock>({ escrow: { owner: tx.Owner, seq: tx.OfferSequence } }, ledger_index - 1),
  ]);
  if (!lock) return undefined;
  const passed = (moment?: number) => moment !== undefined && time > toUnix(moment);
  if (tx.TransactionType === "EscrowCancel")
    return passed(lock.CancelAfter) ? undefined : refusal("TOO_EARLY");
  if (passed(lock.CancelAfter) || (creates && passed(lock.FinishAfter))) return refusal("EXPIRED");
  if (creates) return (await lockFault(node, lock, false)).fault;
  if (lock.FinishAfter !== undefined && !passed(lock.FinishAfter)) return refusal("TOO_EARLY");
  return (await payoutRoute(node, lock, tx.Account, ledger_index - 1)).fault;
}
