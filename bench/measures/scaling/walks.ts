import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Backend } from "@crosshold/core";
import { type Finding, summarize } from "../../measure.js";
import { type Population, withBackend } from "./populate.js";

/** Linear is 1. The rest allows for noise. */
const MOST_TIME_RATIO = 1.25;
/** Room for the adapters' caches, which stop growing at a fixed number of escrows. */
const MOST_GROWTH_MB = 2;
/** Escrows between two weighings of the heap. */
const WEIGH_EVERY = 100;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

/** Yields once for each of a party's escrows. */
type Walk = (backend: Backend, party: string) => AsyncIterable<unknown>;

const WALKS: Record<string, Walk> = {
  async *list(backend, party) {
    let cursor: string | undefined;
    do {
      const page = await backend.list({ party, cursor });
      yield* page.escrows;
      ({ cursor } = page);
    } while (cursor);
  },
  async *watch(backend, party) {
    const { height } = await backend.head();
    for await (const event of backend.watch({ party, since: 0, until: height })) {
      if (event.type === "initiated") yield event;
    }
  },
};

async function finish(escrows: AsyncIterable<unknown>, size: number, passed?: (count: number) => void) {
  let count = 0;
  for await (const _ of escrows) {
    count++;
    passed?.(count);
  }
  if (count !== size) throw new Error(`Found ${count} escrows of ${size}.`);
}

function millisecondsEach(walk: Walk, { node, buyer, size }: Population): Promise<number> {
  return withBackend(node, node.config(), async (backend) => {
    const start = performance.now();
    await finish(walk(backend, buyer), size);
    return (performance.now() - start) / size;
  });
}

function heapMegabytes(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed / 1e6;
}

/** The heap after each hundred escrows of one walk. */
function weighings(walk: Walk, { node, buyer, size }: Population): Promise<number[]> {
  return withBackend(node, node.config(), async (backend) => {
    const during: number[] = [];
    await finish(walk(backend, buyer), size, (count) => {
      if (count % WEIGH_EVERY === 0) during.push(heapMegabytes());
    });
    return during;
  });
}

/** The time and memory of `list` and `watch` over every escrow. */
export async function* walks(few: Population, many: Population, rounds: number): AsyncIterable<Finding> {
  for (const [name, walk] of Object.entries(WALKS)) {
    // Cold code would slow the small walk most, and flatter the ratio.
    await millisecondsEach(walk, few);
    const times: [number[], number[]] = [[], []];
    for (let round = 0; round < rounds; round++) {
      times[0].push(await millisecondsEach(walk, few));
      times[1].push(await millisecondsEach(walk, many));
    }
    const [small, large] = [summarize(times[0]), summarize(times[1])];
    yield {
      what: `${name}: time for each escrow, at 1,000 against 100`,
      value: large.median / small.median,
      unit: "×",
      atMost: MOST_TIME_RATIO,
      from: { "at 100, ms": small, "at 1,000, ms": large },
    };

    // From the lowest point so far, so that what earlier walks let go of meanwhile cannot hide a rise.
    const heaps = await weighings(walk, many);
    const rises = heaps.map((heap, index) => heap - Math.min(...heaps.slice(0, index + 1)));
    yield {
      what: `${name}: greatest rise in the heap, from 100 escrows to 1,000`,
      value: Math.max(...rises),
      unit: "MB",
      atMost: MOST_GROWTH_MB,
      from: { "heap MB": summarize(heaps) },
    };
  }
}
