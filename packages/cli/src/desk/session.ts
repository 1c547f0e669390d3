import {
  CrossholdError,
  type Escrows,
  isCrossholdError,
  parseDuration,
  type WaitOptions,
} from "@crosshold/core";
import { type Desk, openDesk } from "@crosshold/desk";
import { checkFlag, underFlags } from "../flag-names.js";
import type { DeskInvocation } from "../grammar/desk.js";
import { loadEscrows } from "../session.js";
import { type Spinner, startSpinner } from "../terminal/spinner.js";
import { checkFlags, findKey, findStore, isShared } from "./settings.js";

const FLAGS = {
  "safety.gap": "--gap",
  "safety.margin": "--margin",
  "safety.maxLock": "--max-lock",
  pollInterval: "--poll-interval",
};

/** A command's open desk. */
export interface DeskSession extends DeskInvocation {
  readonly desk: Desk;
  readonly escrows: Escrows;
  /** Whether other processes can use the store meanwhile. */
  readonly shared: boolean;
  readonly wait: WaitOptions;
  readonly spinner: Spinner;
}

/** Runs `command` on the desk that the flags and the environment name; then closes it. */
export async function withDesk(
  invocation: DeskInvocation,
  { create }: { readonly create: boolean },
  command: (session: DeskSession) => Promise<void>,
): Promise<void> {
  const { flags, deskFlags, signal } = invocation;
  const { gap, margin, maxLock, pollInterval } = deskFlags;
  checkFlags(invocation);
  checkFlag("--timeout", flags.timeout, parseDuration);
  const key = await findKey(deskFlags);
  const store = findStore(deskFlags, create);
  const escrows = await loadEscrows(flags);
  const spinner = await startSpinner("Opening the desk's store");
  let desk: Desk | undefined;
  try {
    desk = await openDesk({ escrows, key, store, safety: { gap, margin, maxLock }, pollInterval })
      .catch(underFlags(FLAGS))
      .catch(explainBusy);
    const wait = { signal, timeout: flags.timeout };
    await command({ ...invocation, desk, escrows, shared: isShared(store), wait, spinner });
  } finally {
    spinner.hide();
    await (desk?.close() ?? Promise.resolve()).finally(() => escrows.close());
  }
}

function explainBusy(error: unknown): never {
  if (!isCrossholdError(error, "INVALID_STATE")) throw error;
  const advice =
    "If it is `desk run`, it shows the status itself. For anything else, stop it with Ctrl-C, repeat this command, and start it again: it goes on where it was.";
  throw new CrossholdError(error.code, `${error.message}\n${advice}`);
}
