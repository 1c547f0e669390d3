import { isCrossholdError } from "@crosshold/core";
import { waitAtMost } from "./signals.js";

/** How long a read waits to hear whether a chain is back. */
const PATIENCE = 250;

/** Lets one read at a time through to a chain that is down, so that its swaps do not each wait out a timeout. */
export class Outages {
  readonly #down = new Map<string, { error: unknown; probe?: Promise<unknown> }>();

  async read<T>(chain: string, task: () => Promise<T>): Promise<T> {
    const probe = this.#down.get(chain)?.probe;
    if (probe) await waitAtMost(PATIENCE, probe);
    const outage = this.#down.get(chain);
    if (outage && probe) throw outage.error;

    const reading = this.#note(chain, task);
    if (outage) outage.probe = reading.catch(() => {});
    return reading;
  }

  async #note<T>(chain: string, task: () => Promise<T>): Promise<T> {
    try {
      const result = await task();
      this.#down.delete(chain);
      return result;
    } catch (error) {
      if (isCrossholdError(error, "NETWORK", "TIMEOUT")) this.#down.set(chain, { error });
      else this.#down.delete(chain);
      throw error;
    }
  }
}
