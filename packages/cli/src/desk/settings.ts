import { existsSync } from "node:fs";
import { CrossholdError, type Secret } from "@crosshold/core";
import { readSecretFile } from "@crosshold/core/node";
import type { DeskFlags, DeskInvocation } from "../grammar/desk.js";
import { DEFAULT_STORE } from "../invocation.js";
import { commandLine } from "../views/next-step.js";
import { WrongCall } from "../wrong-call.js";

/** Whether several processes can use this store at once. */
export const isShared = (store: string) => /^postgres(ql)?:\/\//i.test(store);

/** Refuses the flags of other commands, which a desk would otherwise ignore in silence. */
export function checkFlags({ flags, deskFlags: { store } }: DeskInvocation): void {
  if (flags.maxFee !== undefined)
    throw new WrongCall(
      "A desk does not take --max-fee: a claim that waits for lower fees can miss its deadline.",
    );
  if (flags.backend !== undefined)
    throw new WrongCall(
      "A desk does not take --backend. An offer names its two with --give-on and --get-on.",
    );
  if (store !== undefined && /:\/\/[^/@]*:.*@|[?&]password=/.test(store))
    throw new WrongCall(
      "Other users can read a password in an argument. Put the URL in CROSSHOLD_DESK_STORE.",
    );
}

/** Never a new one: a desk with another key could not claim what this one is owed. */
export async function findKey({ keyFile }: DeskFlags): Promise<Secret | string> {
  if (keyFile !== undefined) {
    return readSecretFile(keyFile).catch(({ message }: Error) => {
      throw new CrossholdError("INVALID_CONFIG", `The desk's key cannot be read. ${message}`);
    });
  }
  const key = process.env.CROSSHOLD_DESK_KEY?.trim();
  if (key) return key;
  throw new WrongCall(
    "Give the desk's key with --key-file, or in CROSSHOLD_DESK_KEY. A new desk makes one with `crosshold desk key --out desk.key`.",
  );
}

/** A mistyped folder would look like a desk with nothing to do, so only a command that adds swaps may make one. */
export function findStore(flags: DeskFlags, create: boolean): string {
  const store = flags.store ?? (process.env.CROSSHOLD_DESK_STORE?.trim() || DEFAULT_STORE);
  if (create || store.includes("://") || existsSync(store)) return store;
  throw new CrossholdError(
    "NOT_FOUND",
    `There is no store at ${store}. Name yours with --store. If it is lost, run \`crosshold desk recover\`.`,
  );
}

/** A desk command to paste, with the flags that chose this desk. */
export function deskCommand({ flags, deskFlags }: DeskInvocation, ...words: string[]): string {
  const chosen = Object.entries(deskFlags).flatMap(([name, value]) => [
    `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    value,
  ]);
  return commandLine(["desk", ...words, ...chosen], flags);
}
