import * as v from "valibot";

const text = (message: string) => v.pipe(v.string(message), v.trim(), v.nonEmpty(message));

const SOURCE = 'Say where it comes from: { "env": "NAME" } or { "file": "PATH" }.';

/** A Valibot schema for an option that names a secret. Read it with `AdapterContext.readSecret`. */
export const secretSource = v.union(
  [
    v.strictObject({ env: text(SOURCE) }, SOURCE),
    v.strictObject({ file: text(SOURCE) }, SOURCE),
    v.strictObject({ key: text(SOURCE) }, SOURCE),
  ],
  SOURCE,
);

const URL_ADVICE = "Give the node's URL, starting with http://, https://, ws:// or wss://.";

/** A Valibot schema for a node's URL. Its message never repeats the URL, which may hold an API key. */
export const nodeUrl = v.pipe(
  v.string(URL_ADVICE),
  v.trim(),
  v.check((url) => /^(https?|wss?):\/\//i.test(url) && URL.canParse(url), URL_ADVICE),
  v.excludes("#", 'A "#" would cut the URL short. In a key or a password, write it as %23.'),
);

/** A Valibot schema for an adapter's options, which reports every missing and every unknown field. */
export function optionsSchema<const Entries extends v.ObjectEntries>(entries: Entries) {
  const unknown = v.never("There is no such field. Check its spelling.");
  // The rest is `never`, so the output is exactly the entries.
  return v.objectWithRest(entries, unknown, "This field is required.") as v.GenericSchema<
    unknown,
    v.InferOutput<v.ObjectSchema<Entries, undefined>>
  >;
}
