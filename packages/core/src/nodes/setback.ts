import { CrossholdError } from "../errors.js";
import type { Head } from "../model/escrow.js";

/** The cause of a `NETWORK` error from a node that is up, and that time should cure. */
export class Setback extends Error {
  override readonly name: "RateLimitError" | "LagError";
  /** Milliseconds before which asking again is useless. */
  readonly pause: number;

  constructor(name: Setback["name"], message: string, pause = 0) {
    super(message);
    this.name = name;
    this.pause = pause;
  }
}

export function setbackOf(error: unknown): Setback | undefined {
  return error instanceof Error && error.cause instanceof Setback ? error.cause : undefined;
}

/** `said` is how the node put it, such as `HTTP 429`. */
export function rateLimited(said: string, pause: number): CrossholdError {
  const when = pause > 0 ? ` in ${Math.ceil(pause / 1000)} s` : "";
  return new CrossholdError(
    "NETWORK",
    `The node is limiting requests (${said}). Try again${when}, or add another node to the backend's url.`,
    { cause: new Setback("RateLimitError", said, pause) },
  );
}

/** A node whose `head` is below the block `seen` lags. */
export function requireHeight(head: Head, seen: number): Head {
  const { height } = head;
  if (height >= seen) return head;
  throw new CrossholdError(
    "NETWORK",
    `The node lags: it is at block ${height}, and block ${seen} has been read already. Try again once it has caught up, or use another node.`,
    { cause: new Setback("LagError", `${seen - height} blocks behind`) },
  );
}

/** It goes by name, which is all that redaction keeps of a cause's class. */
export function isLag(error: unknown): boolean {
  return error instanceof Error && error.cause instanceof Error && error.cause.name === "LagError";
}
