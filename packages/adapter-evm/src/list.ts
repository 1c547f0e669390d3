import { type Connection, checkCursor } from "@crosshold/core/adapter";
import { zeroPadValue } from "ethers";
import { argumentsOf, type Contract, remember, topicOf } from "./contract.js";

/** Ranges of blocks that one page searches, so that it ends in good time behind a node with a tight cap. */
const RANGES_PER_PAGE = 25;

/**
 * The escrows that `party` buys or sells in. A cursor is the block and log index to go on from. After a full page
 * it also says how many blocks to try first, so that each page does not fetch the logs of all that follow.
 */
export async function list(
  contract: Contract,
  { party, limit, cursor = "0.0" }: Parameters<Connection["list"]>[0],
): ReturnType<Connection["list"]> {
  checkCursor(cursor, /^\d{1,15}\.\d{1,9}(\.\d{1,15})?$/);
  const [block = 0, index = 0, span] = cursor.split(".").map(Number);
  const account = zeroPadValue(party, 32);
  const filters = [
    [topicOf("Initiated"), null, account],
    [topicOf("Initiated"), null, null, account],
  ];
  const last = await contract.node.request("eth_blockNumber");
  const refs: string[] = [];
  let firstFound: number | undefined;
  let from = Math.max(block, contract.firstBlock);
  for (let ranges = 0; from <= last; ranges++) {
    if (ranges === RANGES_PER_PAGE) return { refs, cursor: `${from}.0` };
    const end = ranges === 0 && span ? Math.min(last, from + span) : last;
    const { logs, to } = await contract.logs.page(filters, from, end);
    for (const log of logs) {
      if (log.blockNumber === block && log.logIndex < index) continue;
      firstFound ??= log.blockNumber;
      const covered = log.blockNumber - firstFound + 1;
      if (refs.length === limit) return { refs, cursor: `${log.blockNumber}.${log.logIndex}.${covered * 2}` };
      refs.push(remember(contract, argumentsOf("Initiated", log).terms));
    }
    from = to + 1;
  }
  return { refs };
}
