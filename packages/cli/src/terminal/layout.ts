import Table from "cli-table3";
import { paint, wrap } from "./screen.js";

/** A label and its value. A row with no value is left out. */
export type Field = readonly [label: string, value: string | false | undefined];

const LABEL_WIDTH = 10;

/** Labels down the left, and values that wrap beside them. */
export function fields(rows: readonly Field[]): string[] {
  const shown = rows.filter((row): row is [string, string] => Boolean(row[1]));
  const width = Math.max(LABEL_WIDTH, ...shown.map(([label]) => label.length + 2));
  return shown.flatMap(([label, value]) =>
    wrap(value, width + 2)
      .filter(Boolean)
      .map((line, index) => `  ${paint.dim((index === 0 ? label : "").padEnd(width))}${line}`),
  );
}

/** A marked sentence whose later lines hang under its first. */
export function note(mark: string, text: string): string[] {
  return wrap(text, 2).map((line, index) => `${index === 0 ? mark : " "} ${line}`);
}

const EDGES = ["top", "bottom"].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`]);
const BORDERS = [...EDGES, "left", "left-mid", "mid", "mid-mid", "right", "right-mid", "middle"];

/** Aligned columns with no borders: one line for each row. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const table = new Table({
    chars: Object.fromEntries(BORDERS.map((name) => [name, ""])),
    style: { "padding-left": 2, "padding-right": 0, head: [], border: [] },
  });
  table.push(...rows.map((row) => [...row]));
  return table
    .toString()
    .split("\n")
    .map((line) => line.trimEnd());
}
