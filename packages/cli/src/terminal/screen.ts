import { stripVTControlCharacters } from "node:util";
import picocolors from "picocolors";
import wrapAnsi from "wrap-ansi";

/** Views always paint. A screen that is not a colour terminal takes the paint off again. */
export const paint = picocolors.createColors(true);

const MAX_WIDTH = 100;

/** Breaks prose at spaces to fit the terminal, less `indent` columns. An id or a hash is never broken. */
export function wrap(text: string, indent = 0): string[] {
  const columns = process.stdout.columns || process.stderr.columns;
  if (!columns) return [text];
  return wrapAnsi(text, Math.max(Math.min(columns, MAX_WIDTH) - indent, 20)).split("\n");
}

function screen(stream: NodeJS.WriteStream) {
  const coloured = stream.isTTY && stream.hasColors();
  const fitted = (text: string) => (coloured ? text : stripVTControlCharacters(text));
  return {
    fitted,
    print(lines: readonly string[]): void {
      stream.write(fitted(lines.map((line) => `${line}\n`).join("")));
    },
  };
}

/** For results. */
export const stdout = screen(process.stdout);
/** For progress, questions and failures. */
export const stderr = screen(process.stderr);
