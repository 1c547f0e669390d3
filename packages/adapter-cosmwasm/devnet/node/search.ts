import type { IncludedTx } from "./chain.js";

const CONDITION =
  /\s*([^\s=<>'"()]+)\s*(?:(EXISTS)|(<=|>=|=|<|>|CONTAINS)\s*(?:'([^']*)'|(\d+)))\s*(AND\s(?=.)|$)/gy;

function valuesOf({ hash, height, result }: IncludedTx, name: string): string[] {
  if (name === "tx.height") return [String(height)];
  if (name === "tx.hash") return [hash, hash.toLowerCase()];
  return result.events.flatMap(({ type, attributes }) =>
    name.startsWith(type)
      ? attributes.filter(({ key }) => `${type}.${key}` === name).map(({ value }) => value)
      : [],
  );
}

function holds(value: string, operator: string, operand: string): boolean {
  if (operator === "=") return value === operand;
  if (operator === "CONTAINS") return value.includes(operand);
  if (!/^\d+$/.test(value) || !/^\d+$/.test(operand)) return false;
  const difference = BigInt(value) - BigInt(operand);
  return difference === 0n ? operator.endsWith("=") : operator.startsWith(difference < 0n ? "<" : ">");
}

/** Reads CometBFT's query language. Each condition may be met by a different event of the transaction. */
export function parseSearch(query: string): (tx: IncludedTx) => boolean {
  const conditions = [...query.matchAll(CONDITION)];
  if (conditions.at(-1)?.[6] !== "") throw new Error("failed to parse query");
  return (tx) =>
    conditions.every(([, name = "", exists, operator = "", text, number = ""]) =>
      valuesOf(tx, name).some((value) => exists || holds(value, operator, text ?? number)),
    );
}
