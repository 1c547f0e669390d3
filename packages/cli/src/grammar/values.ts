import { InvalidArgumentError } from "commander";

/** Parses a flag whose value is a count. */
export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

/** Parses a flag that may be given several times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
