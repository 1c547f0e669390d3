import { CrossholdError } from "../errors.js";

/** Throws `INVALID_INPUT` unless a list's cursor has the form that the adapter gives its own. */
export function checkCursor(cursor: unknown, form: RegExp): void {
  if (typeof cursor === "string" && form.test(cursor)) return;
  throw new CrossholdError(
    "INVALID_INPUT",
    "That cursor is not from this backend's list. Pass it on unchanged.",
  );
}
