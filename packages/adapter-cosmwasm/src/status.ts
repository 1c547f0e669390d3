import { fromBase64, fromHex, toBase64 } from "@cosmjs/encoding";
import { CrossholdError, isCrossholdError } from "@crosshold/core";
import { findBlock, type Inclusion, type Status, type Trace, unlessPruned } from "@crosshold/core/adapter";
import { networkError } from "@crosshold/core/rpc";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { dropped, failureOf } from "./errors.js";
import { pruned, wordsOf } from "./node.js";
import { emittedIn, instantiatedIn, type Landed } from "./results.js";
import type { Services } from "./services.js";
import { hashOf } from "./transaction.js";

/** For this many blocks, a transaction that the index lacks may yet appear in it. */
const INDEX_LAG = 20;

/**
 * What has become of a transaction. The node's index is only a short cut: it may be off, behind or pruned, so its
 * silence proves nothing. The account's sequence does, since each number is used once.
 */
export async function status(services: Services, { hash, marks }: Trace): Promise<Status> {
  const from = String(marks.from);
  const sequence = Number(marks.sequence);
  const [{ indexed, mayLag }, account] = await Promise.all([
    lookUp(services, hash),
    services.accounts.read(from),
  ]);
  // One that could not pay its fee is in a block but has not used its sequence, so a later block may yet run it.
  const ran = indexed && (!indexed.tx_result.code || indexed.tx_result.events?.length);
  if (ran) return inclusionOf(services, hash, indexed);

  if (account.sequence <= sequence) {
    const timeout = Number(marks.timeoutHeight);
    return timeout > 0 && account.height >= timeout
      ? { kind: "dead", error: dropped() }
      : { kind: "pending" };
  }
  const { height, certain } = await blockThatUsed(services, from, sequence, account.height);
  try {
    const landed = await findInBlock(services, hash, height);
    if (landed) return inclusionOf(services, hash, landed);
  } catch (error) {
    // A node that discards its blocks' results still puts them in its index.
    const awaited = mayLag && account.height - height < INDEX_LAG;
    if (awaited && isCrossholdError(error, "HISTORY_UNAVAILABLE")) return { kind: "pending" };
    throw error;
  }
  if (!certain) throw pruned(height - 1);
  const message = `Another transaction of this account used the same sequence, in block ${height}. Query the escrow before you try again.`;
  return { kind: "dead", error: new CrossholdError("REPLACED", message) };
}

async function lookUp({ chain }: Services, hash: string): Promise<{ indexed?: Landed; mayLag?: boolean }> {
  try {
    return {
      indexed: await chain.node.request<Landed>("tx", { hash: toBase64(fromHex(hash)), prove: false }),
    };
  } catch (error) {
    if (wordsOf(error)) return { mayLag: /not found/i.test(wordsOf(error)) };
    throw error;
  }
}

/**
 * It is `certain` only if the account was seen just before that block: pruned state may answer "not found", as if
 * the account were yet to be made.
 */
async function blockThatUsed({ accounts }: Services, from: string, sequence: number, newest: number) {
  const { height, proven } = await findBlock({ after: 0, by: newest }, async (at) => {
    const account = await unlessPruned(accounts.read(from, at));
    if (account && account.height !== at) throw networkError("answered for another block than was asked");
    return account?.number === undefined ? undefined : account.sequence > sequence;
  });
  return { height, certain: proven || height <= 1 };
}

async function findInBlock({ chain }: Services, hash: string, height: number): Promise<Landed | undefined> {
  const { block } = await chain.node.about<{ block: { data: { txs: string[] | null } } }>(height, "block");
  const all = block.data.txs ?? [];
  const index = all.findIndex((tx) => hashOf(fromBase64(tx)) === hash);
  const tx = all[index];
  if (tx === undefined) return undefined;
  const result = (await chain.results(height))[index];
  if (!result) throw networkError(`has no result for a transaction in block ${height}`);
  return { height, tx, tx_result: result };
}

function inclusionOf({ chain, dialect, contract }: Services, hash: string, landed: Landed): Inclusion {
  const { code, events } = landed.tx_result;
  const paid = Tx.decode(fromBase64(landed.tx)).authInfo?.fee?.amount;
  const fee = BigInt(paid?.find(({ denom }) => denom === chain.denom)?.amount ?? 0);
  const inclusion = { kind: "included", hash, height: Number(landed.height), fee, final: true } as const;
  if (code) return { ...inclusion, error: failureOf(landed.tx_result, dialect) };
  const ref = contract === undefined ? undefined : dialect.refOf?.(emittedIn(events, contract));
  return { ...inclusion, ref, contract: instantiatedIn(events) };
}
