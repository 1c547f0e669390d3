import type { Escrow, Party } from "@crosshold/core";
import type { GlobalFlags } from "../invocation.js";
import { shellWord } from "../terminal/escape.js";
import { note } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { isOpen } from "./escrow.js";

/** In a checkout `crosshold` is a script of the package manager's, and is not on the PATH. */
function ownName({ npm_lifecycle_script: script, npm_execpath: manager }: NodeJS.ProcessEnv): string[] {
  if (!script?.includes("scripts/crosshold.mjs")) return ["crosshold"];
  return [...(manager?.includes("_npx") ? ["npx", "-y", "pnpm@10"] : ["pnpm"]), "--silent", "crosshold"];
}

/** A command to paste, on one line, with the flags that chose this run's backend. */
export function commandLine(words: readonly string[], { config, backend }: GlobalFlags = {}): string {
  const flags = [...(config ? ["--config", config] : []), ...(backend ? ["--backend", backend] : [])];
  return `  ${paint.cyan([...ownName(process.env), ...words, ...flags].map(shellWord).join(" "))}`;
}

export const nextLines = (sentence: string, command: string) => ["", ...note("→", sentence), command];

interface Step {
  readonly sentence: string;
  readonly words: readonly string[];
  /** Absent where anyone can take it. */
  readonly by?: readonly string[];
}

/** The step that moves an escrow on. It carries the reader's own flags only where the reader can take it. */
export function nextStepLines(escrow: Escrow, flags: GlobalFlags, me?: string): string[] {
  const step = nextStep(escrow, me);
  if (!step) return [];
  const mine = !step.by || (me !== undefined && step.by.includes(me));
  return nextLines(step.sentence, commandLine(step.words, mine ? flags : {}));
}

function nextStep(escrow: Escrow, me?: string): Step | undefined {
  const { id, release, credits, buyer, seller } = escrow;
  const credit = credits.find(({ party }) => escrow[party] === me) ?? credits[0];
  if (credit) {
    const sentence = `The ${credit.party} collects the payout that could not be delivered:`;
    return { sentence, words: ["withdraw", id], by: [escrow[credit.party]] };
  }
  if (!isOpen(escrow)) return undefined;
  if (escrow.expired) {
    if (escrow.state === "funded")
      return { sentence: "Anyone can now return the deposit to the buyer:", words: ["cancel", id] };
    if (!escrow.next.buyer.includes("cancel")) return undefined;
    return {
      sentence: "It is too late to deposit. The buyer closes it:",
      words: ["cancel", id],
      by: [buyer],
    };
  }
  if (escrow.state === "created")
    return { sentence: "Next, the buyer deposits:", words: ["deposit", id], by: [buyer] };
  if (escrow.disputed) {
    const words = ["rule", id, "--seller-share", "AMOUNT"];
    return { sentence: "Next, the arbiters rule:", words, by: escrow.arbitration?.arbiters };
  }
  const words = ["approve", id];
  switch (release.kind) {
    case "hashlock":
      return { sentence: "Next, anyone presents the secret:", words: [...words, "--secret-file", "FILE"] };
    case "time":
      return { sentence: "Once the release time has passed, anyone approves:", words };
    case "payment":
      return { sentence: "Next, the seller approves, and so pays the price:", words, by: [seller] };
    case "mutual": {
      const waiting = (["buyer", "seller"] as Party[]).filter((party) => !escrow.approvals[party]);
      if (waiting.length === 0)
        return {
          sentence: "Both have approved. Either approves once more, to pay the seller:",
          words,
          by: [buyer, seller],
        };
      const who = waiting.length === 1 ? `the ${waiting[0]} approves` : "buyer and seller each approve";
      return { sentence: `Next, ${who}:`, words, by: waiting.map((party) => escrow[party]) };
    }
  }
}
