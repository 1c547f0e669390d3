import { Recent } from "@crosshold/core/adapter";

/** The sequence that a node's log asks for, if that is what it complains of. */
export function expectedSequence(log: string): number | undefined {
  const digits = /^(?:rpc error: code = \w+ desc = )*account sequence mismatch, expected (\d+)/.exec(
    log,
  )?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * One account's place in the node's pool. A simulation must carry the sequence that comes after all that waits
 * there, which no query tells and each broadcast moves.
 */
export class Place {
  /** The best guess at that sequence. */
  sequence: number | undefined;
  #broadcast: Promise<unknown> = Promise.resolve();
  readonly #simulations = new Set<Promise<unknown>>();

  /** Runs a simulation while this connection broadcasts nothing for the account. */
  async betweenBroadcasts<T>(simulate: () => Promise<T>): Promise<T> {
    const simulation = this.#broadcast.then(simulate);
    this.#simulations.add(simulation);
    return simulation.finally(() => this.#simulations.delete(simulation));
  }

  broadcasting<T>(send: () => Promise<T>): Promise<T> {
    const sending = Promise.allSettled(this.#simulations).then(send);
    this.#broadcast = sending.catch(() => {});
    return sending;
  }
}

/** What this connection knows of the node's pool. */
export class Pool {
  readonly #places = new Recent<Place>(256);

  placeOf(address: string): Place {
    const place = this.#places.get(address) ?? new Place();
    this.#places.set(address, place);
    return place;
  }
}
