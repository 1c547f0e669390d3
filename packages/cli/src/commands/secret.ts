import { writeFile } from "node:fs/promises";
import { createSecret } from "@crosshold/core";
import { cannotWrite } from "../file-fault.js";
import type { Invocation } from "../invocation.js";
import { escaped } from "../terminal/escape.js";
import { note } from "../terminal/layout.js";
import { paint, stderr, stdout } from "../terminal/screen.js";

export async function secret({ json }: Invocation, file: string): Promise<void> {
  const { secret, hash } = createSecret();
  // The file that is there may be the only key to a funded escrow, and this one is about to be.
  await writeFile(file, `${secret.reveal()}\n`, { flag: "wx", mode: 0o600, flush: true }).catch((error) => {
    throw cannotWrite(file, error);
  });
  if (json) return json.finish({ hash, file });
  stderr.print(
    note(paint.green("✔"), `The secret is in ${escaped(file)}. Give its hash to initiate --hashlock:`),
  );
  stdout.print([hash]);
}
