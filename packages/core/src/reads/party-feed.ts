import * as v from "valibot";
import type { ChainEvent } from "../adapter/connection.js";
import { CrossholdError } from "../errors.js";
import { Faults } from "../input/faults.js";
import { accountOrOwn } from "../input/parse-address.js";
import type { EscrowEvent } from "../model/escrow.js";
import type { Job, Session } from "../runtime/session.js";
import { cursors } from "./cursor.js";
import { readSince } from "./query.js";
import type { Feed } from "./watch.js";

/** How many events have their escrows read together. */
const BATCH = 50;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
/** A block, and how many of its events have been passed. */
type Position = [height: number, passed: number];

function parseHeight(input: unknown, field: string): number | undefined {
  if (input === undefined || v.is(count, input)) return input;
  throw new CrossholdError("INVALID_INPUT", `"${field}" is the height of a block: a whole number from 0.`);
}

/** The events of one party's escrows, from the chain's own record. Only final blocks are read. */
export function partyFeed(
  session: Session,
  subject: Record<string, unknown>,
  cursor: string | undefined,
): Feed {
  const faults = new Faults("INVALID_INPUT");
  faults.onlyFields("", subject, ["party", "since", "until"]);
  faults.throwIfAny("what to watch");
  const party = accountOrOwn(session, subject.party, "party");
  const positions = cursors<Position>(session, `party ${party}`, v.strictTuple([count, count]));
  const since = parseHeight(subject.since, "since");
  const until = parseHeight(subject.until, "until") ?? Number.POSITIVE_INFINITY;
  let next: Position | undefined =
    cursor !== undefined ? positions.read(cursor) : since === undefined ? since : [since, 0];
  let backlog: (ChainEvent & { position: Position })[] = [];

  /** Whether there were any new blocks to fetch. */
  async function fetchMore({ connection, wait }: Job): Promise<boolean> {
    next ??= [(await wait.ask(() => connection.head({ final: false }))).height + 1, 0];
    const [from, passed] = next;
    const { height } = await wait.ask(() => connection.head({ final: true }));
    if (Math.min(height, until) < from) return false;
    const range = { party, from, to: Math.min(height, until) };
    const { events, to } = await wait.ask(() => connection.events(range));
    let index = 0;
    backlog = events
      .map((event, at) => {
        index = events[at - 1]?.height === event.height ? index + 1 : 1;
        return { ...event, position: [event.height, index] as Position };
      })
      .filter(({ position }) => position[0] > from || position[1] > passed);
    if (to >= from) next = [to + 1, 0];
    return to >= from;
  }

  return async (job) => {
    if (backlog.length === 0) {
      if (next && next[0] > until) return "end";
      if (!(await fetchMore(job))) return undefined;
    }
    const batch = backlog.splice(0, BATCH);
    const newest = new Map(batch.map(({ ref, height }) => [ref, height]));
    const escrows = new Map(
      await Promise.all(
        [...newest].map(async ([ref, height]) => [ref, await readSince(job, ref, height)] as const),
      ),
    );
    return batch.flatMap(({ type, ref, by, position }): EscrowEvent[] => {
      const escrow = escrows.get(ref);
      if (!escrow || (escrow.buyer !== party && escrow.seller !== party)) return [];
      return [{ type, ...(by && { by }), escrow, cursor: positions.write(position) }];
    });
  };
}
