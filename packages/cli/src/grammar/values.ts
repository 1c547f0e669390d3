import { InvalidArgumentError } from "commander";
import { CHAIN_NAMES, type ChainPair } from "../chains.js";

/** Parses a flag whose value is a count. */
export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

/** Parses a flag that may be given several times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Parses two chains' names, with a colon between them. */
export function chainPair(text: string): ChainPair {
  const names = text.split(":").map((part) => CHAIN_NAMES.find((name) => name === part.trim()));
  const [first, second] = names;
  if (names.length === 2 && first && second && first !== second) return [first, second];
  throw new InvalidArgumentError(
    `Give two different chains, with a colon between: ${CHAIN_NAMES.join(", ")}.`,
  );
}
