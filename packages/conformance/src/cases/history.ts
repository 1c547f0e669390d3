import type { Backend, EscrowEvent } from "@crosshold/core";
import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { claims, RELEASES } from "../harness/draft.js";
import type { Harness } from "../harness/harness.js";
import { approvals, pay, refund, ripen } from "../harness/journeys.js";
import { PATIENCE } from "../harness/until.js";
import { check, same } from "../verdict.js";

type Subject = Parameters<Backend["watch"]>[0];

/** Watches until the loop ends or `enough` holds. */
async function watch(
  { reader }: Harness,
  subject: Subject,
  cursor?: string,
  enough: (seen: readonly EscrowEvent[]) => boolean = () => false,
): Promise<EscrowEvent[]> {
  const signal = AbortSignal.timeout(PATIENCE);
  const seen: EscrowEvent[] = [];
  for await (const event of reader.backend.watch(subject, { cursor, signal })) {
    seen.push(event);
    if (enough(seen)) break;
  }
  check(!signal.aborted, `watch stalled after: ${seen.map(({ type }) => type).join(", ") || "nothing"}.`);
  return seen;
}

const told = (events: readonly EscrowEvent[]) =>
  events.map(({ type, by }) => (by ? `${type} by ${by}` : type));

async function tells(harness: Harness, { id }: Deal, story: readonly string[]): Promise<void> {
  const events = await watch(harness, id);
  same(told(events), story, "The events");
  for (const [index, { cursor }] of events.entries()) {
    same(
      told(await watch(harness, id, cursor)),
      story.slice(index + 1),
      `The events after "${story[index]}"`,
    );
  }
}

async function listAll({ reader }: Harness, party: string, limit: number): Promise<string[]> {
  const ids: string[] = [];
  const cursors = new Set<string | undefined>();
  let cursor: string | undefined;
  do {
    cursors.add(cursor);
    const page = await reader.backend.list({ party, limit, cursor });
    check(page.escrows.length <= limit, `A page of at most ${limit} has ${page.escrows.length} escrows.`);
    ids.push(...page.escrows.map(({ id }) => id));
    ({ cursor } = page);
    check(!cursor || !cursors.has(cursor), "list gave a cursor that it had given before.");
  } while (cursor);
  return ids;
}

export const history: Case[] = [
  ...RELEASES.map(
    (release): Case => ({
      rule: `watch tells a ${release} escrow's story as it happens, and again from any cursor`,
      async run(harness) {
        if (!(await claims(harness, { release }))) return;
        const deal = await Deal.created(harness, { release });
        const approved = release === "mutual" ? [deal.terms.buyer, deal.terms.seller] : [];
        const story = [
          "initiated",
          "funded",
          ...approved.map((party) => `approved by ${party}`),
          "completed",
        ];
        const play = async () => {
          await deal.take("buyer", "deposit");
          await ripen(harness, deal);
          for (const move of approvals(deal)) await deal.take(...move);
        };
        const [live] = await Promise.all([watch(harness, deal.id), play()]);
        same(told(live), story, "The events as they happened");
        await tells(harness, deal, story);
      },
    }),
  ),
  {
    rule: "watch tells of a refund",
    async run(harness) {
      const deal = await Deal.funded(harness);
      await refund(harness, deal);
      await tells(harness, deal, ["initiated", "funded", "cancelled"]);
    },
  },
  {
    rule: "watch tells of a dispute and its ruling",
    async run(harness) {
      const wishes = { arbiters: ["arbiter"] } as const;
      if (!(await claims(harness, wishes))) return;
      const deal = await Deal.funded(harness, wishes);
      await deal.take("buyer", "dispute");
      const early = await watch(harness, deal.id, undefined, (seen) => seen.length === 3);
      same(told(early), ["initiated", "funded", "disputed"], "The events so far");
      await deal.take("arbiter", "rule");
      // A chain may forget who ruled what once the escrow is settled.
      const rest = told(await watch(harness, deal.id, early.at(-1)?.cursor));
      const ruled = `ruled by ${deal.client("arbiter").address}`;
      same(rest, rest.length > 1 ? [ruled, "completed"] : ["completed"], "The events after the dispute");
    },
  },
  {
    rule: "watch follows one party's escrows, and resumes from any cursor",
    async run(harness) {
      const since = (await harness.reader.backend.head()).height + 1;
      const bought = await Deal.funded(harness, { buyer: "other buyer" });
      await pay(harness, await Deal.funded(harness));
      await refund(harness, bought);
      const sold = await Deal.funded(harness, { seller: "other buyer" });
      await pay(harness, sold);

      // An approval that settles nothing need not leave an event on the chain.
      const lines = (events: readonly EscrowEvent[]) =>
        events.filter(({ type }) => type !== "approved").map(({ type, escrow }) => `${type} ${escrow.id}`);
      const story = [
        ...["initiated", "funded", "cancelled"].map((type) => `${type} ${bought.id}`),
        ...["initiated", "funded", "completed"].map((type) => `${type} ${sold.id}`),
      ];
      const party = harness.client("other buyer").address;
      const toTheEnd = (seen: readonly EscrowEvent[]) => lines(seen).at(-1) === story.at(-1);
      const events = await watch(harness, { party, since }, undefined, toTheEnd);
      same(lines(events), story, "The party's events");
      for (const [index, { cursor }] of events.slice(0, -1).entries()) {
        const rest = await watch(harness, { party }, cursor, toTheEnd);
        same(lines(rest), lines(events.slice(index + 1)), `The party's events after number ${index + 1}`);
      }
    },
  },
  {
    rule: "list gives each of a party's escrows once, oldest first, over several pages",
    async run(harness) {
      const party = harness.client("other buyer").address;
      const expected = await listAll(harness, party, 100);
      for (const side of ["buyer", "seller", "buyer", "buyer", "seller"]) {
        const deal = await Deal.funded(harness, { [side]: "other buyer" });
        expected.push(deal.id);
        if (side === "seller") await pay(harness, deal);
        else await Deal.funded(harness);
      }
      same(await listAll(harness, party, 100), expected, "The list in one page");
      same(await listAll(harness, party, 2), expected, "The list in pages of two");
    },
  },
];
