import { CrossholdError, isCrossholdError } from "../errors.js";

/** The request that is under way when this runs out still has its own deadline, which makes about half a minute. */
const PATIENCE = 25_000;

/** How long a node has left a write's requests unanswered. */
export class Silence {
  #since: number | undefined;

  end(): void {
    this.#since = undefined;
  }

  /** Takes in a request that failed, and throws `NETWORK` once the node counts as gone. One failure is never enough. */
  note(cause: unknown, askedAt: number, now: number): void {
    if (!isCrossholdError(cause, "NETWORK")) this.end();
    else if (this.#since === undefined) this.#since = askedAt;
    else if (now - this.#since >= PATIENCE) {
      const seconds = Math.round((now - this.#since) / 1000);
      throw new CrossholdError("NETWORK", `No node has answered for ${seconds} s.`, { cause });
    }
  }
}
