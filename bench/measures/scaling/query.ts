import { startProxy } from "@crosshold/conformance/proxy";
import type { Finding } from "../../measure.js";
import { type Population, type Probe, RULES, withBackend } from "./populate.js";

/** The calls that a fresh backend sends for one `query`, once connected. Each call of a batch counts. */
async function requests({ node }: Population, { id, state }: Probe): Promise<number> {
  const proxy = await startProxy(node.url);
  try {
    return await withBackend(node, { ...node.config(), url: proxy.url }, async (backend) => {
      const connected = proxy.traffic.length;
      const escrow = await backend.query(id);
      if (escrow.state !== state) throw new Error(`${id} reads as ${escrow.state}, not ${state}.`);
      const sent = proxy.traffic.slice(connected).filter(({ direction }) => direction === "request");
      return sent.flatMap(({ body }) => JSON.parse(body) as unknown).length;
    });
  } finally {
    await proxy.stop();
  }
}

/** For each rule and state, the probe whose requests grow most from `few` escrows to `many`. */
export async function* queries(few: Population, many: Population): AsyncIterable<Finding> {
  const counts = [];
  for (const [index, probe] of few.probes.entries()) {
    const before = await requests(few, probe);
    const after = await requests(many, many.probes[index] as Probe);
    counts.push({ ...probe, before, after, growth: after - before });
  }
  for (const rule of RULES) {
    for (const state of ["funded", "completed"]) {
      const { age, before, after, growth } = counts
        .filter((each) => each.rule === rule && each.state === state)
        .reduce((worst, each) => (each.growth > worst.growth ? each : worst));
      yield {
        what: `query of a ${state} ${rule} escrow, among 1,000 against 100`,
        value: growth,
        unit: "more requests",
        atMost: 0,
        from: { [`${age} of 100, requests`]: before, [`${age} of 1,000, requests`]: after },
      };
    }
  }
}
