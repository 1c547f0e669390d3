/** Says what is being waited for, on standard error, where that is a terminal. */
export interface Spinner {
  show(text: string): void;
  hide(): void;
}

export async function startSpinner(text: string): Promise<Spinner> {
  const { isTTY, columns } = process.stderr;
  if (!isTTY || !columns || process.env.TERM === "dumb") return { show() {}, hide() {} };
  const { default: ora } = await import("ora");
  // The keyboard and the cursor are left alone, so that Ctrl-C stays a signal that a write can answer.
  const spinner = ora({ discardStdin: false, hideCursor: false, isEnabled: true }).start(text);
  return { show: (next) => void spinner.start(next), hide: () => void spinner.stop() };
}
