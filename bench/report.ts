import Table from "cli-table3";
import { type Finding, holds, type Summary } from "./measure.js";

const figure = (value: number) =>
  value.toLocaleString(
    "en",
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

const source = ([name, each]: [string, Summary | number]) =>
  typeof each === "number"
    ? `${name}: ${figure(each)}`
    : `${name}: ${figure(each.median)} (${figure(each.low)}–${figure(each.high)})`;

/** The findings for people. Samples show as their median, with the quartiles in brackets. */
export function table(findings: readonly Finding[]): string {
  const rows = new Table({
    head: ["What", "Chain", "Figure", "Target", "From"],
    style: { head: [], border: [], compact: true },
  });
  for (const finding of findings) {
    const { what, chain = "", value, unit, atMost, from = {} } = finding;
    const target = atMost === undefined ? "" : `≤ ${figure(atMost)} ${holds(finding) ? "holds" : "MISSED"}`;
    rows.push([what, chain, `${figure(value)} ${unit}`, target, Object.entries(from).map(source).join("\n")]);
  }
  return rows.toString();
}
