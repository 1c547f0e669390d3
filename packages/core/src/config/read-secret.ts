import { CrossholdError } from "../errors.js";
import { Secret } from "../model/secret.js";
import type { SecretSource } from "./config.js";
import { keyText } from "./key-text.js";

/** The secret that a config points to, without the space and comments that people leave round it. */
export async function readSecret(source: SecretSource): Promise<Secret> {
  const [text, place] = await fetchText(source);
  const key = keyText(text ?? "");
  if (!key) throw new CrossholdError("INVALID_CONFIG", `${place} is missing or empty. Put the key there.`);
  return new Secret(key);
}

async function fetchText(source: SecretSource): Promise<[text: string | undefined, place: string]> {
  if ("key" in source) return [source.key, "The inline key"];
  if ("file" in source) {
    // Node's streams are slow to load, and a key in the environment needs none.
    const { readText } = await import("#read-text");
    return [await readText(source.file), "The text of the key file"];
  }
  // A name that does not look like a variable's may be the key itself, pasted in the wrong place.
  const name = /^[A-Z_][A-Z0-9_]{0,59}$/.test(source.env) ? source.env : 'that "env" names';
  return [globalThis.process?.env?.[source.env], `The environment variable ${name}`];
}
