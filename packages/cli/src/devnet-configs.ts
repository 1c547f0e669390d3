import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type Config, CrossholdError } from "@crosshold/core";
import type { Devnet, DevnetAccount } from "@crosshold/core/adapter";
import { cannotWrite } from "./file-fault.js";

/** Who a devnet's accounts play, in their order. */
export const ROLES = ["buyer", "seller", "stranger", "arbiter1", "arbiter2", "arbiter3"] as const;

export type DevnetRole = (typeof ROLES)[number];

export function accountOf(devnet: Devnet, role: DevnetRole): DevnetAccount {
  const account = devnet.accounts[ROLES.indexOf(role)];
  if (!account) throw new CrossholdError("INTERNAL", `The devnet has no account for the ${role}.`);
  return account;
}

/** Refuses a file that a devnet did not write: it may hold the only copy of a real key. */
export async function checkReplaceable(file: string): Promise<void> {
  const text = await readFile(file, "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw cannotWrite(file, error);
  });
  if (text === undefined || isDevnetConfig(text)) return;
  throw new CrossholdError(
    "INVALID_INPUT",
    `${file} is not a devnet's config, so it was left alone. Move it, or choose another --out.`,
  );
}

function isDevnetConfig(text: string): boolean {
  try {
    const backends = Object.values((JSON.parse(text) as Config).backends);
    return backends.length > 0 && backends.every(({ devnet }) => devnet === true);
  } catch {
    return false;
  }
}

/** Renamed into place, so that it is never seen half written, nor with an older file's mode. */
export async function writeConfig(file: string, config: Config): Promise<void> {
  await checkReplaceable(file);
  const draft = `${file}.${randomUUID()}`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, `${JSON.stringify(config, null, 2)}\n`, { flag: "wx", mode: 0o600 });
    await rename(draft, file);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}
