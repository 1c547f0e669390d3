import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Adapter } from "../adapter/adapter.js";
import { type Faults, isRecord, pathPart } from "../input/faults.js";
import { LIMITS } from "../model/limits.js";

/** What the adapter's schema makes of a backend's fields, once for each url. What is wrong is noted in `faults`. */
export async function validateOptions(
  adapter: Adapter,
  fields: Record<string, unknown>,
  path: string,
  faults: Faults,
): Promise<unknown[]> {
  const urls: unknown[] | undefined = Array.isArray(fields.url) ? fields.url : undefined;
  if (urls && (urls.length === 0 || urls.length > LIMITS.urls)) {
    faults.add(`${path}.url`, `Give one URL, or a list of 1 to ${LIMITS.urls}.`);
    return [];
  }
  const variants = urls ? Array.from(urls, (url) => ({ ...fields, url })) : [fields];
  const options: unknown[] = [];
  const told = new Set<string>();
  for (const [index, variant] of variants.entries()) {
    const result = await adapter.options["~standard"].validate(variant);
    if (!result.issues) options.push(result.value);
    if (!result.issues && urls && urls.indexOf(urls[index]) < index)
      faults.add(`${path}.url.${index}`, "This URL is in the list already. Name each node once.");
    for (const issue of result.issues ?? []) {
      const { keys, message } = describe(issue, variant);
      if (urls && keys[0] === "url") keys.splice(1, 0, index);
      const place = [path, ...keys.map(pathPart)].join(".");
      // A fault in another field comes up again with each url.
      if (!told.has(`${place} ${message}`)) faults.add(place, message);
      told.add(`${place} ${message}`);
    }
  }
  return options;
}

function describe(issue: StandardSchemaV1.Issue, fields: unknown) {
  const keys = (issue.path ?? []).map((part) => (typeof part === "object" ? part.key : part));
  const value = keys.reduce((parent, key) => (isRecord(parent) ? parent[String(key)] : undefined), fields);
  // Schema libraries like to quote what they received.
  const message =
    typeof value === "string" && value.length > 15 ? issue.message.replaceAll(value, "…") : issue.message;
  return { keys, message };
}
