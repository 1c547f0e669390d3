import { writeFile } from "node:fs/promises";
import { cannotWrite } from "./file-fault.js";

/** Writes a file that only this user can read. One that is already there may be the only key to locked funds. */
export async function writeNewFile(file: string, text: string): Promise<void> {
  await writeFile(file, text, { flag: "wx", mode: 0o600, flush: true }).catch((error) => {
    throw cannotWrite(file, error);
  });
}
