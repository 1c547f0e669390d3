import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import type * as v from "valibot";

/** Converts a Valibot schema. A check that is a function has no JSON form, and is left to `createEscrows`. */
export function convert(schema: unknown): JsonSchema {
  const { $schema: _, ...converted } = toJsonSchema(schema as v.GenericSchema, {
    errorMode: "ignore",
    overrideAction: ({ valibotAction, jsonSchema }) =>
      "requirement" in valibotAction && valibotAction.requirement instanceof RegExp
        ? { ...jsonSchema, pattern: patternOf(valibotAction.requirement) }
        : undefined,
  });
  return converted;
}

/** A JSON Schema's pattern has no flags, so one that ignores case must spell both out. */
function patternOf({ source, ignoreCase }: RegExp): string {
  if (!ignoreCase) return source;
  return source.replace(/\\.|\[.*?\]|[a-z]/g, (token) => {
    if (token.startsWith("\\")) return token;
    const letters = (token.match(/(?<!\\)[a-z](-[a-z])?/g) ?? []).join("").toUpperCase();
    return token.startsWith("[") ? `${token.slice(0, -1)}${letters}]` : `[${token}${letters}]`;
  });
}
