import type { Devnet } from "@crosshold/core/adapter";
import { describe, it } from "vitest";
import type { ConformanceOptions } from "./options.js";

/** Registers the whole suite in vitest, for one adapter on one chain. */
export function describeConformance<D extends Devnet>(options: ConformanceOptions<D>): void {
  describe(`conformance: ${options.name}`, () => {
    it.todo("passes the suite");
  });
}
