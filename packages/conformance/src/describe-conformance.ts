import type { Devnet } from "@crosshold/core/adapter";
import { afterAll, beforeAll, describe, it } from "vitest";
import { runCase } from "./case.js";
import { CASES } from "./cases/index.js";
import { Harness } from "./harness/harness.js";
import type { ConformanceOptions } from "./options.js";

/** Milliseconds. Every wait inside a case has a shorter limit of its own; this one leaves room for shrinking. */
const TIMEOUT = 600_000;

/** Registers the whole suite in vitest, for one adapter on one chain. */
export function describeConformance<D extends Devnet>(options: ConformanceOptions<D>): void {
  // The cases share one chain and its clock.
  describe(`conformance: ${options.name}`, { concurrent: false, timeout: TIMEOUT }, () => {
    let harness: Harness;
    beforeAll(async () => {
      harness = await Harness.start(options);
    }, TIMEOUT);
    afterAll(() => harness?.stop(), TIMEOUT);

    for (const [heading, cases] of Object.entries(CASES)) {
      describe(heading, () => {
        for (const each of cases) {
          it(each.rule, ({ skip }) => {
            const { needs } = each;
            if (needs === "url") skip(harness.devnet.url === undefined, "the devnet has no url");
            else skip(needs !== undefined && options[needs] === false, `${needs} is false`);
            return runCase(each, harness);
          });
        }
      });
    }
  });
}
