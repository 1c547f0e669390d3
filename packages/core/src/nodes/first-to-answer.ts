import type { Clock } from "../tokens.js";

/** The last candidate starts within this, however many before it are silent. */
const SPREAD = 3_500;
const LONGEST_HEAD_START = 2_000;

/**
 * The result of the first task to succeed. Each starts when the one before it has failed, or has had its
 * head start, so a sound first one is the only one to run. If all fail, it rejects with an `AggregateError`.
 */
export function firstToAnswer<T>(clock: Clock, tasks: readonly (() => Promise<T>)[]): Promise<T> {
  const headStart = Math.min(SPREAD / (tasks.length - 1), LONGEST_HEAD_START);
  const waiting = [...tasks];
  const errors: unknown[] = [];
  let cancel = () => {};

  return new Promise((resolve, reject) => {
    function startNext(): void {
      cancel();
      const task = waiting.shift();
      if (waiting.length > 0) cancel = clock.schedule(startNext, headStart);
      task?.().then(
        (result) => {
          waiting.length = 0;
          cancel();
          resolve(result);
        },
        (error) => (errors.push(error) === tasks.length ? reject(new AggregateError(errors)) : startNext()),
      );
    }
    startNext();
  });
}
