import { existsSync } from "node:fs";
import {
  type Backend,
  CrossholdError,
  createEscrows,
  type Escrows,
  parseAmount,
  parseDuration,
  parseId,
  type WaitOptions,
} from "@crosshold/core";
import { loadConfig } from "@crosshold/core/node";
import { adaptersFor } from "./chains.js";
import { checkFlag } from "./flag-names.js";
import { DEFAULT_CONFIG, type GlobalFlags, type Invocation } from "./invocation.js";
import { stdout } from "./terminal/screen.js";
import { type Spinner, startSpinner } from "./terminal/spinner.js";
import { type Denominate, denominations } from "./views/money.js";

/** A command's connection to its backend. */
export interface Session extends Invocation {
  readonly backend: Backend;
  /** The options for every call that waits. */
  readonly wait: WaitOptions;
  readonly spinner: Spinner;
  readonly denominate: Denominate;
  /** Prints the command's result: `value` for a program, or `view` for a person. */
  report(value: unknown, view: () => string[] | Promise<string[]>): Promise<void>;
}

/** The backends of the config that `--config` names. */
export async function loadEscrows({ config }: GlobalFlags): Promise<Escrows> {
  if (config === undefined && !existsSync(DEFAULT_CONFIG)) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      `This folder has no ${DEFAULT_CONFIG}. Name a config with --config.`,
    );
  }
  const loaded = await loadConfig(config ?? DEFAULT_CONFIG);
  return createEscrows(loaded, { adapters: await adaptersFor(loaded) });
}

/** Runs `command` on the backend that `--backend` names, or else `id`, or else the only one; then closes it. */
export async function withSession(
  invocation: Invocation,
  id: string | undefined,
  command: (session: Session) => Promise<void>,
): Promise<void> {
  const { flags, signal, json } = invocation;
  if (id !== undefined) parseId(id);
  checkFlag("--timeout", flags.timeout, parseDuration);
  const escrows = await loadEscrows(flags);
  const wait = { signal, timeout: flags.timeout };
  const spinner = await startSpinner("Connecting to the node");
  try {
    if (id === undefined && flags.backend === undefined && escrows.names.length > 1) {
      throw new CrossholdError(
        "INVALID_INPUT",
        `The config has several backends. Name one with --backend: ${escrows.names.join(", ")}.`,
      );
    }
    const backend = await (id === undefined || flags.backend !== undefined
      ? escrows.backend(flags.backend, wait)
      : escrows.backendFor(id, wait));
    checkFlag("--max-fee", flags.maxFee, (fee) => parseAmount(fee, backend.feeCurrency.decimals));
    spinner.show("Reading the chain");
    await command({
      ...invocation,
      backend,
      wait,
      spinner,
      denominate: denominations(backend, wait),
      async report(value, view) {
        const lines = json ? [] : await view();
        spinner.hide();
        if (json) json.finish(value);
        else stdout.print(lines);
      },
    });
  } finally {
    spinner.hide();
    await escrows.close();
  }
}
