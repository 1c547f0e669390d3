import { inspect, isDeepStrictEqual } from "node:util";
import { type CrossholdError, type ErrorCode, isCrossholdError } from "@crosshold/core";

const show = (value: unknown) => inspect(value, { depth: 6, breakLength: Number.POSITIVE_INFINITY });

export function check(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Error(complaint);
}

/** A field that is absent equals one that is `undefined`. */
export function same(actual: unknown, expected: unknown, what: string): void {
  check(
    isDeepStrictEqual(defined(actual), defined(expected)),
    `${what} should be ${show(expected)}, but is ${show(actual)}.`,
  );
}

function defined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(defined);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([name, field]) => [name, defined(field)]));
}

export function describeError(error: unknown): string {
  return isCrossholdError(error) ? `${error.code} (${error.message})` : show(error);
}

/** Awaits work that must fail with one of `codes`, and returns its error. */
export async function fails(
  work: Promise<unknown>,
  codes: ErrorCode | readonly ErrorCode[],
  what: string,
): Promise<CrossholdError> {
  const wanted = [codes].flat();
  const complaint = `${what} should fail with ${wanted.join(" or ")}, but`;
  try {
    await work;
  } catch (error) {
    if (isCrossholdError(error, ...wanted)) return error;
    throw new Error(`${complaint} failed with ${describeError(error)}.`, { cause: error });
  }
  throw new Error(`${complaint} succeeded.`);
}

/** Awaits work that must succeed. */
export async function succeeds<T>(work: Promise<T>, what: string): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw new Error(`${what} should succeed, but failed with ${describeError(error)}.`, { cause: error });
  }
}
