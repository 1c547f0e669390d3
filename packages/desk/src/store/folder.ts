import { chmodSync, closeSync, fsyncSync, mkdirSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { CrossholdError } from "@crosshold/core";
// Pinned to 1.5.1: 1.6.0 is built for a later Node-API, and crashes Node 20 as it loads.
import { tryLock } from "fs-native-extensions";

const LOCK_FILE = "desk.lock";

/** Writes a file, or a folder's list of names, through to the disk. */
export function flush(path: string): void {
  // Windows flushes neither a folder nor a file that is open only for reading.
  if (process.platform === "win32") return;
  const descriptor = openSync(path, "r");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function openLockFile(folder: string): number {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const names = readdirSync(folder).filter((name) => name !== "lost+found");
    if (names.length > 0 && !names.includes(LOCK_FILE)) throw new Error("it holds other files");
    chmodSync(folder, 0o700);
    return openSync(join(folder, LOCK_FILE), "a", 0o600);
  } catch (cause) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      `${folder} cannot be the desk's store: ${(cause as Error).message}. Name a new or empty folder of your own.`,
      { cause },
    );
  }
}

/**
 * Makes `folder` private and this caller's alone, until the returned function is called. The lock is the
 * operating system's, so it ends with the process, however that ends.
 */
export function occupy(folder: string): () => void {
  const descriptor = openLockFile(folder);
  if (tryLock(descriptor)) return () => closeSync(descriptor);
  closeSync(descriptor);
  throw new CrossholdError(
    "INVALID_STATE",
    `The store in ${folder} is in use by another desk. Stop that one first, or give both a postgres:// URL to share.`,
  );
}
