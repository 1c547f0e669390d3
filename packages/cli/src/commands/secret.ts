import { createSecret } from "@crosshold/core";
import type { Invocation } from "../invocation.js";
import { writeNewFile } from "../new-file.js";
import { escaped } from "../terminal/escape.js";
import { note } from "../terminal/layout.js";
import { paint, stderr, stdout } from "../terminal/screen.js";

export async function secret({ json }: Invocation, file: string): Promise<void> {
  const { secret, hash } = createSecret();
  await writeNewFile(file, `${secret.reveal()}\n`);
  if (json) return json.finish({ hash, file });
  stderr.print(
    note(paint.green("✔"), `The secret is in ${escaped(file)}. Give its hash to initiate --hashlock:`),
  );
  stdout.print([hash]);
}
