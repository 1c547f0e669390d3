import type { Connection } from "../adapter/connection.js";
import { CrossholdError } from "../errors.js";
import { LIMITS } from "../model/limits.js";
import type { Session } from "../runtime/session.js";

export function parseAddress(connection: Connection, input: unknown): ReturnType<Connection["parseAddress"]> {
  const text = typeof input === "string" && input.length <= LIMITS.textLength ? input.trim() : "";
  if (!text)
    throw new CrossholdError("INVALID_ADDRESS", `Give an address on ${connection.chain}, as a string.`);
  return connection.parseAddress(text);
}

/** The account that the caller named in the option `field`, or else the backend's own. */
export function accountOrOwn(session: Session, input: unknown, field: string): string {
  if (input !== undefined) return parseAddress(session.connection, input).address;
  if (session.address !== undefined) return session.address;
  throw new CrossholdError(
    "NO_SIGNER",
    `Backend "${session.name}" has no account. Pass "${field}", or give it a signer or an address in the config.`,
  );
}
