import { CrossholdError } from "../errors.js";
import { LIMITS } from "../model/limits.js";

/** Holds a config that is an object to the size of a config file, before anything else looks at it. */
export function checkConfigSize(config: unknown): void {
  const waiting = [config];
  let size = 0;
  const count = (more: number) => {
    size += more;
    if (size <= LIMITS.fileBytes) return;
    throw new CrossholdError(
      "INVALID_CONFIG",
      `A config holds at most ${LIMITS.fileBytes} characters. Check that it is the right object, and that it does not contain itself.`,
    );
  };
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value === "string") count(value.length);
    else if (Array.isArray(value)) {
      count(value.length);
      for (const item of value) waiting.push(item);
    } else {
      for (const [name, field] of dataIn(value)) {
        count(name.length + 1);
        waiting.push(field);
      }
    }
  }
}

/** An SDK's signer or provider has methods, and its insides are not config. */
function dataIn(value: unknown): [string, unknown][] {
  if (typeof value !== "object" || value === null) return [];
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return [];
  const fields = Object.entries(value);
  return fields.some(([, field]) => typeof field === "function") ? [] : fields;
}
