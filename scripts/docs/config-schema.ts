import type { JsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { cosmwasm } from "../../packages/adapter-cosmwasm/src/index.js";
import { evm } from "../../packages/adapter-evm/src/index.js";
import { ink } from "../../packages/adapter-ink/src/index.js";
import { xrpl } from "../../packages/adapter-xrpl/src/index.js";
import type { Adapter } from "../../packages/core/src/adapter/index.js";
import { secretSource } from "../../packages/core/src/config/fields.js";
import { CHAIN_PATTERN } from "../../packages/core/src/model/id.js";
import { LIMITS } from "../../packages/core/src/model/limits.js";
import { convert } from "./from-valibot.js";
import { read } from "./pages.js";

type Fields = Record<string, JsonSchema>;

const ADAPTERS: readonly Adapter[] = [evm, xrpl, ink, cosmwasm];

const DURATION: JsonSchema = { type: "string", pattern: "^(\\d+(\\.\\d+)? ?(ms|s|m|h|d|w) ?)+$" };
const NODE_URL: JsonSchema = convert(v.pipe(v.string(), v.regex(/^(https?|wss?):\/\/[^#]+$/i)));

const oneOrList = (url: JsonSchema): JsonSchema => ({
  anyOf: [url, { type: "array", items: url, minItems: 1, maxItems: LIMITS.urls, uniqueItems: true }],
});

/** Core checks these without Valibot. `describe` fails unless they are exactly the fields of `BackendConfig`. */
const CORE: Fields = {
  adapter: { type: "string", examples: ADAPTERS.map(({ name }) => name) },
  url: oneOrList(NODE_URL),
  chain: { type: "string", pattern: `^${CHAIN_PATTERN}$` },
  signer: convert(secretSource),
  address: { type: "string", pattern: "^\\S+$" },
  timeout: DURATION,
  pollInterval: DURATION,
  maxFee: { type: "string", pattern: "^\\+?(\\d+\\.?\\d*|\\.\\d+)$" },
  replaceAfter: DURATION,
  devnet: { type: "boolean" },
};

/** The options that an adapter checks with a function. `false` is an SDK's object, which no file can hold. */
const CUSTOM: Record<string, JsonSchema | false> = {
  "evm.provider": false,
  "evm.confirmations": {
    anyOf: [{ type: "integer", minimum: 1, maximum: 10_000 }, { enum: ["safe", "finalized"] }],
  },
  "ink.api": false,
};

/** The JSON Schema of a config file: shapes from the adapters' own schemas, and words from their doc comments. */
export function configSchema(): JsonSchema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    $comment: "Written by `pnpm docs:generate`.",
    title: "Crosshold config",
    type: "object",
    required: ["backends"],
    additionalProperties: false,
    properties: {
      $schema: { description: "Where an editor finds this schema.", type: "string" },
      version: { description: "The format's version.", const: 1 },
      backends: {
        description: "Every backend that a program uses, by name.",
        type: "object",
        minProperties: 1,
        maxProperties: LIMITS.backends,
        propertyNames: { pattern: "^[\\p{L}\\p{N}][\\p{L}\\p{N}_. -]{0,63}$" },
        additionalProperties: {
          description: "One chain, one contract and at most one signer.",
          type: "object",
          required: ["adapter"],
          properties: describe(CORE, "packages/core/src/config/config.ts", "BackendConfig"),
          allOf: [...ADAPTERS.map(fieldsOf), INLINE_KEYS],
        },
      },
    },
  };
}

const INLINE_KEYS: JsonSchema = {
  if: { properties: { devnet: { const: true } }, required: ["devnet"] },
  else: {
    additionalProperties: {
      anyOf: [{ type: "object", properties: { key: false } }, { not: { type: "object" } }],
    },
  },
};

function fieldsOf({ name, namespace, options }: Adapter): JsonSchema {
  const { properties, required = [] } = convert(options);
  const own = describe(properties as Fields, `packages/adapter-${name}/src/options.ts`, "Options");
  for (const [field, schema] of Object.entries(own)) {
    const custom = CUSTOM[`${name}.${field}`];
    if (custom === false) delete own[field];
    else if (custom) own[field] = { ...schema, ...custom };
    else if (!(schema.type ?? schema.anyOf)) throw new Error(`Give ${name}.${field} a schema in CUSTOM.`);
  }
  const { description, ...url } = own.url ?? {};
  return {
    if: { properties: { adapter: { const: name } }, required: ["adapter"] },
    // biome-ignore lint/suspicious/noThenProperty: It is JSON Schema's keyword.
    then: {
      required: [...new Set(["url", ...required])],
      additionalProperties: false,
      properties: {
        ...Object.fromEntries(Object.keys(CORE).map((field) => [field, true])),
        ...own,
        url: { description, ...oneOrList(url) },
        chain: { type: "string", pattern: `^${namespace}:` },
      },
    },
  };
}

/** Gives each field the doc comment that it has in an interface. */
function describe(fields: Fields, file: string, name: string): Fields {
  const body = new RegExp(`interface ${name} \\{(.*?)\\n\\}`, "s").exec(read(file))?.[1] ?? "";
  const declared = [...body.matchAll(/(?:\/\*\*((?:(?!\*\/).)*)\*\/\s*)?readonly (\w+)\??:/gs)];
  const described = declared.map(([, comment, field = ""]) => {
    if (!comment || !fields[field]) throw new Error(`${file}: ${field} needs a doc comment and a schema.`);
    return [field, { description: comment.replace(/\s*\n\s*\*?\s*/g, " ").trim(), ...fields[field] }];
  });
  if (described.length === Object.keys(fields).length) return Object.fromEntries(described);
  throw new Error(`${file}: ${name} does not declare each of ${Object.keys(fields).join(", ")}.`);
}
