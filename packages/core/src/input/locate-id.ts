import type { Connection } from "../adapter/connection.js";
import { CrossholdError } from "../errors.js";
import { type EscrowId, formatId, parseId } from "../model/id.js";
import type { Session } from "../runtime/session.js";

/** Whether an id names this connection's chain and contract, in any spelling of the contract's address. */
export function isHomeOf(connection: Connection, { chain, contract }: EscrowId): boolean {
  if (chain !== connection.chain) return false;
  try {
    return (
      contract === connection.contract || connection.parseAddress(contract).address === connection.contract
    );
  } catch {
    return false;
  }
}

export function requireContract({ connection, name }: Session): string {
  if (connection.contract !== undefined) return connection.contract;
  throw new CrossholdError(
    "INVALID_CONFIG",
    `Backend "${name}" names no contract. Deploy one, and set "contract".`,
  );
}

/** The adapter's part of an id. One of another chain or contract is refused. */
export function refOf(session: Session, id: unknown): string {
  const { connection, name } = session;
  const parts = parseId(id as string);
  if (isHomeOf(connection, parts)) return connection.parseRef(parts.ref);
  throw new CrossholdError(
    "FOREIGN_ID",
    parts.chain === connection.chain
      ? `This escrow is in contract ${parts.contract}, but backend "${name}" uses ${requireContract(session)}. Configure that contract only if you trust it.`
      : `This escrow is on ${parts.chain}, but backend "${name}" is on ${connection.chain}. Use a backend for its chain.`,
  );
}

export function idOf(session: Session, ref: string): string {
  return formatId({ chain: session.connection.chain, contract: requireContract(session), ref });
}
