import { CrossholdError, type Head, hashSecret, type State, type Terms } from "@crosshold/core";
import { creditsOf, type EscrowRecord } from "@crosshold/core/adapter";
import { networkError, rpcErrorOf } from "@crosshold/core/rpc";
import { toQuantity } from "ethers";
import { blockAt, finalHeight } from "./blocks.js";
import { argumentsOf, type Contract, remember, topicOf } from "./contract.js";
import type { Log } from "./node.js";
import type { Confirmations } from "./options.js";
import { decodeTerms } from "./terms.js";
import { view } from "./view.js";

const STATES: readonly (State | undefined)[] = [undefined, "created", "funded", "completed", "cancelled"];
/** A log that is missing from a block deeper than this has been pruned, and is not merely late. */
const RECENT_BLOCKS = 1_000n;
const STATE_GONE = /missing trie node|historical state|pruned/i;

/** What the contract's `query` returns. */
interface Reading {
  readonly status: {
    readonly state: bigint;
    readonly funded: boolean;
    readonly buyerApproved: boolean;
    readonly sellerApproved: boolean;
    readonly ruled: bigint;
    readonly disputeEndsAt: bigint;
    readonly initiatedBlock: bigint;
    readonly settledBlock: bigint;
  };
  readonly rulings: readonly bigint[];
  readonly buyerCredit: bigint;
  readonly sellerCredit: bigint;
  readonly blockNumber: bigint;
  readonly timestamp: bigint;
}

/** An escrow at the newest block with `confirmations`. It takes one request once its terms are known. */
export async function read(
  contract: Contract,
  ref: string,
  confirmations: Confirmations,
): Promise<{ escrow?: EscrowRecord; head: Head }> {
  // An escrow that is new to this connection is most often new to the chain too.
  const initiated = contract.terms.has(ref)
    ? undefined
    : contract.recentLogs.find([topicOf("Initiated"), ref]);
  let block = typeof confirmations === "string" ? confirmations : "latest";
  if (block === "latest" && confirmations !== 1)
    block = toQuantity(await finalHeight(contract.node, confirmations));
  const reading: Reading | undefined = (
    await view(contract.node, contract, "query", [ref], block).catch((error) => {
      throw block === "latest" ? error : explainPruned(error);
    })
  )?.[0];
  if (!reading) return beforeDeployment(contract, block);

  const head = { height: Number(reading.blockNumber), time: Number(reading.timestamp) };
  contract.recentLogs.saw(head.height);
  const { status } = reading;
  const state = STATES[Number(status.state)];
  if (!state) return { head };
  const terms = decodeTerms(
    contract.terms.get(ref) ?? (await fetchTerms(contract, ref, reading, await initiated)),
  );
  const escrow: EscrowRecord = {
    ...terms,
    state,
    approvals: { buyer: status.buyerApproved, seller: status.sellerApproved },
    ...(status.disputeEndsAt > 0n && { dispute: disputeOf(terms, reading) }),
    ...(state === "cancelled" && status.funded && { payout: { buyer: terms.amount, seller: 0n } }),
    ...(state === "completed" && (await completionOf(contract, ref, terms, reading))),
    credits: creditsOf(terms, state, { buyer: reading.buyerCredit, seller: reading.sellerCredit }),
  };
  return { escrow, head };
}

function explainPruned(error: unknown): unknown {
  const cause = rpcErrorOf(error);
  if (!cause || !STATE_GONE.test(cause.message)) return error;
  return new CrossholdError(
    "HISTORY_UNAVAILABLE",
    "The node no longer has the state of the final block. Use an archive node, or one that keeps state as far back as the backend's confirmations.",
    { cause },
  );
}

/** The final block can be older than a new contract. Anywhere else, no answer is the node's fault. */
async function beforeDeployment({ node, address }: Contract, block: string): Promise<{ head: Head }> {
  if (block !== "latest") {
    const { height, time } = await blockAt(node, block);
    if ((await node.request("eth_getCode", address, toQuantity(height))) === "0x")
      return { head: { height, time } };
  }
  throw networkError("did not run the contract's query");
}

async function fetchTerms(contract: Contract, ref: string, reading: Reading, found?: Log): Promise<string> {
  const { terms } = found
    ? argumentsOf("Initiated", found)
    : await logOf(contract, "Initiated", ref, reading.status.initiatedBlock, reading);
  if (remember(contract, terms) !== ref) throw networkError("sent terms that are not this escrow's");
  return terms;
}

async function completionOf(contract: Contract, ref: string, { release, amount }: Terms, reading: Reading) {
  const { disputeEndsAt, buyerApproved, sellerApproved, settledBlock } = reading.status;
  const ruled = disputeEndsAt > 0n && !(buyerApproved && sellerApproved);
  if (release.kind !== "hashlock" && !ruled) return { payout: { buyer: 0n, seller: amount } };
  const { sellerShare, secret } = await logOf(contract, "Completed", ref, settledBlock, reading);
  const payout = { buyer: amount - sellerShare, seller: sellerShare as bigint };
  if (release.kind !== "hashlock") return { payout };
  if (hashSecret(secret) !== release.hash) throw networkError("sent a secret that is not this escrow's");
  return { payout, secret: secret as string };
}

async function logOf(
  contract: Contract,
  event: string,
  ref: string,
  block: bigint,
  { blockNumber }: Reading,
) {
  const { logs } = await contract.logs.page([[topicOf(event), ref]], Number(block), Number(block));
  if (logs[0]) return argumentsOf(event, logs[0]);
  if (blockNumber - block < RECENT_BLOCKS) throw networkError(`does not have block ${block}'s logs yet`);
  throw new CrossholdError(
    "HISTORY_UNAVAILABLE",
    `This escrow's details are in block ${block}'s logs, which the node no longer has. Use one that keeps them.`,
  );
}

function disputeOf({ arbitration }: Terms, { status, rulings }: Reading) {
  return {
    endsAt: Number(status.disputeEndsAt),
    rulings: (arbitration?.arbiters ?? []).flatMap((arbiter, index) =>
      (status.ruled >> BigInt(index)) & 1n ? [{ arbiter, sellerShare: rulings[index] ?? 0n }] : [],
    ),
  };
}
