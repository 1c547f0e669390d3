import { type CrossholdError, isCrossholdError } from "../errors.js";
import { Throttle } from "./throttle.js";
import { closed, InFlight, resultOf, type Transport } from "./transport.js";

/** A client of the chain's own SDK, which the caller opened. */
export interface BorrowedClient {
  send(method: string, params: object): Promise<unknown>;
  /** The node's own JSON-RPC error, if that is what `send` threw or wrapped. */
  refusalIn(error: unknown): unknown;
  /** The `NETWORK` error for any other failure. */
  unreachable(error: unknown): CrossholdError;
}

/** JSON-RPC through the caller's client, with our deadlines and throttle. Closing leaves that client open. */
export function borrowedTransport(client: BorrowedClient): Transport {
  const inFlight = new InFlight();
  const throttle = new Throttle();
  let open = true;

  async function request(method: string, params: object): Promise<unknown> {
    if (!open) throw closed();
    try {
      return await inFlight.track(client.send(method, params));
    } catch (error) {
      if (isCrossholdError(error)) throw error;
      const refusal = client.refusalIn(error);
      if (refusal) return resultOf(method, { error: refusal });
      throw client.unreachable(error);
    }
  }

  return {
    request: (method, params) => throttle.pass(method, () => request(method, params)),
    close() {
      open = false;
      inFlight.failAll(closed());
    },
  };
}
