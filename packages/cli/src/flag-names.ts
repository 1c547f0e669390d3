import { CrossholdError, isCrossholdError } from "@crosshold/core";
import { Faults } from "@crosshold/core/adapter";

/** The flag that supplies each of the library's fields, by the field's path. */
export type FlagNames = Readonly<Record<string, string>>;

/** A `catch` handler that throws the error again, with each faulty field called by its flag. */
export function underFlags(names: FlagNames): (error: unknown) => never {
  const flags = new Map(Object.entries(names));
  // A flag that is given once for each item stands for the whole list.
  const flagOf = (path: string) => flags.get(path.replace(/\.\d+$/, "")) ?? path;
  return (error) => {
    if (!isCrossholdError(error)) throw error;
    const { transactions, pending, secretExposed, cause } = error;
    const message = error.message.replace(/(?<=^ *)[\w.]+(?=: )/gm, flagOf);
    const issues = error.issues?.map((issue) => ({ ...issue, path: flagOf(issue.path) }));
    throw new CrossholdError(error.code, message, { issues, transactions, pending, secretExposed, cause });
  };
}

/** Tries a flag's value, if it was given, for a field that the library would refuse without naming it. */
export function checkFlag(flag: string, value: string | undefined, parse: (value: string) => unknown): void {
  if (value === undefined) return;
  const faults = new Faults("INVALID_INPUT");
  faults.check(flag, () => parse(value));
  faults.throwIfAny(flag);
}
