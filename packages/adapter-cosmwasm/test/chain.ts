import { startDevnet } from "../devnet/index.js";

const version = process.env.CROSSHOLD_WASMD;

/** Whether `startChain` gives a real wasmd, as it does under `pnpm test:wasmd`. */
export const onWasmd = Boolean(version);

/**
 * A furnished chain on a manual clock: the devnet, or the wasmd whose version is in CROSSHOLD_WASMD.
 * `pnpm test:wasmd` runs every test file that calls this.
 */
export async function startChain(options: { dialect?: "crosshold" | "plasma" } = {}) {
  if (!version) return startDevnet({ ...options, clock: "manual" });
  const { startWasmd } = await import("../wasmd/index.js");
  return startWasmd(version, options);
}
