import { appendFileSync, existsSync, readFileSync } from "node:fs";
import type { ErrorCode, Pending, State } from "@crosshold/core";

/** A transaction as Crosshold reported it. */
interface Claimed {
  readonly hash: string;
  readonly fee: string;
  readonly height: number;
}

/** What Crosshold said of one call. `unknown` with no `transactions` stands for a call that died with its process. */
export type Report =
  | {
      readonly kind: "done";
      readonly transactions: readonly Claimed[];
      readonly id: string;
      readonly state: State;
      readonly height: number;
    }
  | {
      readonly kind: "failed";
      readonly transactions: readonly Claimed[];
      readonly code: ErrorCode;
      readonly message: string;
    }
  | { readonly kind: "unknown"; readonly transactions?: readonly Claimed[]; readonly pending: Pending };

export type Note = Report | { readonly kind: "signed"; readonly pending: Pending };

/** One line of a journal. */
export type Entry = Note & { readonly key: string; readonly step: number };

/** A kill may cut the last line short, and so the next starts on a line of its own. */
export function readJournal(path: string): Entry[] {
  const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n") : [];
  return lines.filter((line) => line.endsWith(";")).map((line) => JSON.parse(line.slice(0, -1)));
}

/** All that a client remembers across a kill. */
export class Journal {
  readonly #path: string;
  readonly entries: Entry[];

  constructor(path: string) {
    this.#path = path;
    this.entries = readJournal(path);
  }

  latest(key: string, step: number): Entry | undefined {
    return this.entries.findLast((entry) => entry.key === key && entry.step === step);
  }

  write(entry: Entry): void {
    appendFileSync(this.#path, `\n${JSON.stringify(entry)};`);
    this.entries.push(entry);
  }
}
