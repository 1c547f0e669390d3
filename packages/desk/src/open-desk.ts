import { setMaxListeners } from "node:events";
import { CrossholdError, parseDuration, type WaitOptions } from "@crosshold/core";
import { accept, confirm } from "./accept.js";
import type { Context } from "./context.js";
import type { Desk, DeskOptions } from "./desk.js";
import { Outages } from "./engine/outages.js";
import type { Engine } from "./engine/pass.js";
import { run, step } from "./engine/run.js";
import { Scanner } from "./engine/scanner.js";
import { withSignals } from "./engine/signals.js";
import { offer } from "./offer.js";
import { parseOptions } from "./options.js";
import { quote } from "./quote.js";
import { toSwap } from "./record.js";
import { recover } from "./recovery/recover.js";
import { openStore } from "./store/index.js";

/** Opens one party's desk on its store. Nothing is locked, claimed or refunded until `run` or `step`. */
export async function openDesk(options: DeskOptions): Promise<Desk> {
  const settings = parseOptions(options);
  const store = await openStore(options.store);
  const closing = new AbortController();
  const closed = closing.signal;
  setMaxListeners(0, closed);
  const context: Context = { ...settings, store, closed };
  const engine: Engine = {
    ...context,
    outages: new Outages(),
    scanner: new Scanner(context),
    published: new Map(),
  };
  const calls = new Set<Promise<unknown>>();
  let shut: Promise<void> | undefined;

  /** The store stays open until every call has ended. */
  async function call<T>(task: () => Promise<T>): Promise<T> {
    if (closed.aborted) throw deskClosed();
    const running = task();
    calls.add(running);
    return running.finally(() => calls.delete(running));
  }

  /** A call whose signal also aborts at its timeout, and when the desk closes. */
  function waiting<T>(
    wait: WaitOptions = {},
    task: (options: { signal: AbortSignal }) => Promise<T>,
  ): Promise<T> {
    return call(async () => {
      const timeout =
        wait.timeout === undefined
          ? undefined
          : AbortSignal.timeout(Math.min(Math.ceil(parseDuration(wait.timeout)), 2 ** 31 - 1));
      return withSignals([wait.signal, timeout, closed], async (signal) => {
        try {
          return await task({ signal });
        } catch (cause) {
          if (closed.aborted) throw deskClosed();
          if (timeout?.aborted)
            throw new CrossholdError(
              "TIMEOUT",
              `This took longer than ${wait.timeout}. It is safe to try again.`,
              { cause },
            );
          if (signal.aborted) throw new CrossholdError("ABORTED", "The call was aborted.", { cause });
          throw cause;
        }
      });
    });
  }

  return {
    quote: (subject, wait) => waiting(wait, (each) => quote(context, subject, each)),
    offer: (input, wait) => waiting(wait, (each) => offer(context, input, each)),
    accept: (text, wait) => waiting(wait, (each) => accept(context, text, each)),
    confirm: (text, wait) => waiting(wait, (each) => confirm(context, text, each)),
    recover: (wait) => waiting(wait, (each) => recover(context, each)),
    step: (wait) => waiting(wait, ({ signal }) => step(engine, signal)),
    run: (runOptions = {}) => call(() => run(engine, runOptions)),
    swaps: ({ settled } = {}) =>
      call(async () => {
        const states = settled
          ? (["completed", "refunded", "abandoned", "lost"] as const)
          : (["offered", "open"] as const);
        return (await store.list(settled === undefined ? undefined : states)).map(toSwap);
      }),
    close() {
      closing.abort();
      shut ??= Promise.allSettled(calls)
        .then(() => engine.scanner.idle())
        .then(() => store.close());
      return shut;
    },
  };
}

const deskClosed = () => new CrossholdError("CLOSED", "This desk is closed. Open another.");
