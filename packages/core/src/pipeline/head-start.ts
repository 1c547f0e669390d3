import type { Nodes } from "../nodes/nodes.js";
import type { Checked } from "./check.js";

/** Work that began on a guess at what a check will find. */
export interface HeadStart<T> {
  guess(checked: Checked): void;
  /** The work's result. It is done afresh unless the guess was right, and the node sound. */
  for(checked: Checked): Promise<T>;
}

/**
 * Lets `work`, which must change nothing, share a round trip with the check that it would otherwise follow.
 * A check that had to ask again does not vouch for the node that the work met, which may have been behind.
 */
export function headStart<T>(nodes: Nodes, work: (checked: Checked) => Promise<T>): HeadStart<T> {
  const stayed = nodes.stay();
  let guessed: { readonly gist: string; readonly result: Promise<T> } | undefined;
  return {
    guess(checked) {
      guessed = { gist: gistOf(checked), result: maybeUnread(work(checked)) };
    },
    for: (checked) => (guessed?.gist === gistOf(checked) && stayed() ? guessed.result : work(checked)),
  };
}

/** Whoever awaits the promise gets its failure. If nobody does, that is no fault. */
export function maybeUnread<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** All of an operation but the block that its escrow was read at. */
function gistOf(checked: Checked): string {
  return JSON.stringify(checked, (field, value) =>
    field === "asOf" ? undefined : typeof value === "bigint" ? `${value}` : value,
  );
}
