import type { Pending, WriteOptions } from "@crosshold/core";
import type { Case } from "../case.js";
import { UNSEEN } from "../harness/broadcast-in.js";
import { Deal } from "../harness/deal.js";
import type { Harness } from "../harness/harness.js";
import { type Line, type Mishap, openLine } from "../harness/line.js";
import { until } from "../harness/until.js";
import { check, fails, same, succeeds } from "../verdict.js";

const MISHAPS: Record<Mishap, string> = {
  "drop-request": "is lost",
  "drop-reply": "gets no reply",
  cut: "has its line cut",
  delay: "is slow",
};

/** Pushes the client's clock on from the first mishap, until `enough` or the end of the work. */
async function hurry<T>(
  line: Line,
  struck: () => number,
  work: Promise<T>,
  enough = () => false,
): Promise<T> {
  let ended = false;
  const end = () => {
    ended = true;
  };
  work.then(end, end);
  await until("the write to get past the fault", () => {
    if (struck() > 0 && !ended) line.client.clock.skip(2_000);
    return ended || enough();
  }).catch((error) => {
    check(struck() > 0 || line.client.tap.broadcasts.length === 0, UNSEEN);
    throw error;
  });
  const result = await work;
  check(struck() > 0, UNSEEN);
  return result;
}

/** A second signature is a second transaction, and both may land. */
function signedOnce({ client: { tap } }: Line): void {
  same(tap.signatures, 1, "The number of signatures");
  same(new Set(tap.broadcasts.map(({ raw }) => raw)).size, 1, "The number of different broadcasts");
}

async function survives(harness: Harness, mishap: Mishap): Promise<void> {
  const deal = await Deal.created(harness);
  const line = await openLine(harness, "buyer");
  const { client } = line;
  const struck = line.strike(mishap, 1);
  const deposit = (options: WriteOptions) => {
    const work = deal.call(client, "deposit", { ...options, timeout: "1d" });
    return hurry(line, struck, work, () =>
      mishap === "delay" ? struck() > 0 : client.tap.broadcasts.length > 1,
    );
  };
  await harness.write(client, "the deposit", deposit);
  signedOnce(line);
  deal.record("buyer", "deposit");
  await deal.check("after the deposit");
}

export const faults: Case[] = [
  ...(Object.keys(MISHAPS) as Mishap[]).map((mishap) => ({
    rule: `a broadcast that ${MISHAPS[mishap]} is signed once and lands once`,
    run: (harness: Harness) => survives(harness, mishap),
  })),
  {
    rule: "a write that lands after its timeout is unknown, not failed, and another process can settle it",
    needs: "canPause",
    async run(harness) {
      const deal = await Deal.created(harness);
      const line = await openLine(harness, "buyer");
      const { client } = line;
      const quote = await client.backend.estimate("deposit", deal.id);
      const struck = line.strike("drop-reply", Number.POSITIVE_INFINITY);
      const resume = await harness.pause();

      const work = hurry(line, struck, deal.call(client, "deposit", { timeout: "60s" }));
      const error = await fails(work, "OUTCOME_UNKNOWN", "A deposit with no reply and no block");
      signedOnce(line);
      same(error.pending?.hash, client.tap.broadcasts[0]?.hash, "The hash in `pending`");
      await resume();

      const pending: Pending = JSON.parse(JSON.stringify(error.pending));
      const { transactions } = await succeeds(harness.reader.backend.settle(pending), "settle");
      same(
        transactions.map(({ hash }) => hash),
        [pending.hash],
        "The hashes that settle found",
      );
      harness.books.charge(client.address, transactions[0]?.fee ?? 0n, quote.transactions[0]);
      deal.record("buyer", "deposit");
      await deal.check("after settle");
    },
  },
];
