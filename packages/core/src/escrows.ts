import type { ContainerInstance } from "typedi";
import type { Adapter } from "./adapter/adapter.js";
import type { Backend, WaitOptions } from "./backend.js";
import type { Config } from "./config/config.js";
import { type Settings, validateConfig } from "./config/validate.js";
import { createBackend } from "./create-backend.js";
import { CrossholdError } from "./errors.js";
import { checkConfigSize } from "./input/check-config-size.js";
import { isHomeOf } from "./input/locate-id.js";
import { parseReadOptions } from "./input/parse-options.js";
import { parseId } from "./model/id.js";
import { quoted } from "./model/quoted.js";
import { connect } from "./runtime/connect.js";
import type { Session } from "./runtime/session.js";
import { createContainer, createServices } from "./runtime/wire.js";
import { ADAPTERS, type Clock, type Logger } from "./tokens.js";

const CONNECT_TIMEOUT = 60_000;

/** What `createEscrows` is wired from. */
export interface EscrowsOptions {
  readonly adapters: readonly Adapter[];
  /** Such as `console`, or a pino logger. Default: silent. */
  readonly logger?: Logger;
  /** Default: the system's. */
  readonly clock?: Clock;
  /** Called with the new container before anything is read from it, to override any token. */
  readonly configure?: (container: ContainerInstance) => void;
}

/** The backends of one config. */
export interface Escrows {
  /** The backends' names. */
  readonly names: readonly string[];
  /** Connects on first use. `name` can be left out where there is one backend. */
  backend(name?: string, options?: WaitOptions): Promise<Backend>;
  /** The one backend on the chain and contract that an escrow id names. */
  backendFor(id: string, options?: WaitOptions): Promise<Backend>;
  /** Ends every wait and connection, so that the process can exit by itself. */
  close(): Promise<void>;
}

/** Checks the whole config, and returns its backends. None connects until it is first used. */
export async function createEscrows(config: Config, options: EscrowsOptions): Promise<Escrows> {
  const container = createContainer({ ...options });
  const services = createServices(container);
  checkConfigSize(config);
  const all = await validateConfig(config, container.get(ADAPTERS));
  const opened = new Map<Settings, Promise<{ session: Session; backend: Backend }>>();

  function open(settings: Settings) {
    let opening = opened.get(settings);
    if (!opening) {
      // Connecting has a wait of its own, since one caller's signal must not fail the others.
      opening = services.waits
        .run({}, CONNECT_TIMEOUT, (wait) => connect(settings, services, wait))
        .then((session) => ({ session, backend: createBackend(session) }));
      opened.set(settings, opening);
      opening.catch(() => opened.delete(settings));
    }
    return opening;
  }

  async function find(id: string): Promise<Backend> {
    const parts = parseId(id);
    const candidates = all.filter(({ adapter, chain }) =>
      chain ? chain === parts.chain : parts.chain.startsWith(`${adapter.namespace}:`),
    );
    const results = await Promise.allSettled(candidates.map(open));
    const [home, ...others] = results.flatMap((result) =>
      result.status === "fulfilled" && isHomeOf(result.value.session.connection, parts)
        ? [result.value.backend]
        : [],
    );
    if (home && others.length > 0) throw mustChoose("Several backends fit this id", [home, ...others]);
    // One that could not be reached might fit too, and might be the account that was meant.
    for (const result of results) if (result.status === "rejected") throw result.reason;
    if (home) return home;
    throw new CrossholdError(
      "FOREIGN_ID",
      `This escrow is on ${parts.chain}, in contract ${parts.contract}, and no backend in the config is. Add one if you trust that contract.`,
    );
  }

  function named(name: string | undefined): Settings {
    const settings = name === undefined && all.length === 1 ? all[0] : all.find((each) => each.name === name);
    if (settings) return settings;
    throw mustChoose(
      name === undefined ? "The config has several backends" : `There is no backend ${quoted(name)}`,
      all,
    );
  }

  const awaiting = async (waitOptions: WaitOptions, task: () => Promise<Backend>) =>
    services.waits
      .run(parseReadOptions(waitOptions), undefined, (wait) => wait.for(task))
      .catch((error: unknown) => Promise.reject(services.redactor.error(error)));

  return {
    names: all.map(({ name }) => name),
    backend: (name, waitOptions = {}) => awaiting(waitOptions, async () => (await open(named(name))).backend),
    backendFor: (id, waitOptions = {}) => awaiting(waitOptions, () => find(id)),
    async close() {
      services.waits.close();
      const closing = [...opened.values()].map(async (opening) => (await opening).session.connection.close());
      opened.clear();
      await Promise.allSettled(closing);
    },
  };
}

function mustChoose(problem: string, choices: readonly { name: string }[]): CrossholdError {
  return new CrossholdError(
    "INVALID_INPUT",
    `${problem}. Name one of: ${choices.map(({ name }) => name).join(", ")}.`,
  );
}
