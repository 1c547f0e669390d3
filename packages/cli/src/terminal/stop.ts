/** The reason for a stop when the reader of standard output has gone, as `head` does. */
export const BROKEN_PIPE = Symbol("broken pipe");

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
// A package manager passes Ctrl-C on to a child that has already had it, so one press can arrive twice.
const GRACE_MS = 3_000;

/** A signal that asks the command to wind up. Ctrl-C again, after a short grace, ends the process at once. */
export function listenForStop(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const name of SIGNALS) {
    process.on(name, () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > GRACE_MS) process.exit(130);
      controller.abort();
    });
  }
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") {
      process.stderr.write(`Cannot write to standard output: ${error.code}\n`);
      process.exitCode = 1;
    }
    controller.abort(BROKEN_PIPE);
  });
  // Losing the progress messages is no reason to abandon a write.
  process.stderr.on("error", () => {});
  return controller.signal;
}
