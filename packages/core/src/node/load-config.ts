import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Config } from "../config/config.js";
import { CrossholdError, type Issue } from "../errors.js";
import { quoted } from "../model/quoted.js";
import { parseJsonc } from "./parse-jsonc.js";
import { fileLabel, readText } from "./read-text.js";

type Fields = Record<string, unknown>;

const INLINE_KEY =
  'Only a devnet\'s key may be written in a config file. Use { "env": NAME } or { "file": PATH }.';
const SHOWN = 10;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/**
 * Reads a config file: JSON, in which comments and trailing commas are allowed. A key's `file` may be relative
 * to the config's folder, or start with `~/`. It is `createEscrows` that checks the fields.
 */
export async function loadConfig(path: string): Promise<Config> {
  const config = parseJsonc(await readText(path), fileLabel(path));
  if (!isObject(config) || Array.isArray(config)) {
    const fault = config === undefined ? "is empty. It must" : "must";
    throw new CrossholdError(
      "INVALID_CONFIG",
      `${fileLabel(path)} ${fault} hold one object: { "backends": { … } }.`,
    );
  }

  const issues: Issue[] = [];
  for (const [name, backend] of Object.entries(isObject(config.backends) ? config.backends : {})) {
    if (!isObject(backend)) continue;
    for (const [where, source] of objectsIn(backend, `backends.${segment(name)}`)) {
      if (typeof source.file === "string") source.file = locate(source.file, dirname(path));
      if (Object.hasOwn(source, "key") && backend.devnet !== true) {
        issues.push({ path: `${where}.key`, code: "INVALID_CONFIG", message: INLINE_KEY });
      }
    }
  }
  if (issues.length > 0) {
    const places = issues.slice(0, SHOWN).map((issue) => issue.path);
    const message = `${fileLabel(path)} has a key at ${places.join(", ")}. ${INLINE_KEY}`;
    throw new CrossholdError("INVALID_CONFIG", message, { issues });
  }
  return config as unknown as Config;
}

/** Every object inside `parent`, with its path: an adapter's own options can name keys too. */
function* objectsIn(parent: Fields, path: string): Generator<[string, Fields]> {
  for (const [name, child] of Object.entries(parent)) {
    if (!isObject(child)) continue;
    const where = `${path}.${segment(name)}`;
    yield [where, child];
    yield* objectsIn(child, where);
  }
}

const segment = (name: string) => (/^[\w-]{1,64}$/.test(name) ? name : quoted(name));

function locate(file: string, folder: string): string {
  // An empty path would resolve to the folder. It is left for validation to refuse.
  if (file === "") return file;
  return /^~[/\\]/.test(file) ? join(homedir(), file.slice(2)) : resolve(folder, file);
}
