import { Ajv } from "ajv";
import { type ParseError, parse } from "jsonc-parser";
import { blocksOf, type Page, read } from "./pages.js";

export const SCHEMA_FILE = "packages/core/config.schema.json";

/** What the shipped schema finds wrong with a config. */
export function schemaValidator(): (config: unknown) => string[] {
  const ajv = new Ajv({ allErrors: true, strictTypes: true });
  const validate = ajv.compile(JSON.parse(read(SCHEMA_FILE)));
  return (config) =>
    validate(config) ? [] : (validate.errors ?? []).map((error) => `${error.instancePath} ${error.message}`);
}

/** Every JSON snippet must parse, and one that is a config or a single backend must fit the schema. */
export function checkConfigs(pages: readonly Page[]): string[] {
  const faultsOf = schemaValidator();
  return blocksOf(pages, /^jsonc?$/).flatMap(({ path, line, text }) => {
    const errors: ParseError[] = [];
    const value = parse(text, errors);
    if (errors.length > 0) return `${path}:${line}: This is not JSON.`;
    const config = value?.adapter ? { backends: { main: value } } : value;
    return config?.backends ? faultsOf(config).map((fault) => `${path}:${line}: ${fault}`) : [];
  });
}
