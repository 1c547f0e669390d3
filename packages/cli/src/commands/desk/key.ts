import { createSecret } from "@crosshold/core";
import type { Invocation } from "../../invocation.js";
import { writeNewFile } from "../../new-file.js";
import { escaped } from "../../terminal/escape.js";
import { note } from "../../terminal/layout.js";
import { paint, stdout } from "../../terminal/screen.js";

export async function key({ json }: Invocation, file: string): Promise<void> {
  await writeNewFile(file, `${createSecret().secret.reveal()}\n`);
  if (json) return json.finish({ file });
  const text = `The desk's key is in ${escaped(file)}. Give it with --key-file, and keep a copy apart from the store: recovery needs it.`;
  stdout.print(note(paint.green("✔"), text));
}
