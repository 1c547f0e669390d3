import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Json } from "@crosshold/core";

/**
 * Stands in for the walk to a machine with no network. The signer is a new process with an empty
 * environment. It is told one key and one transaction, and nothing of any node.
 */
export async function signOffline(adapter: string, key: string, unsigned: Json): Promise<string> {
  const signer = fileURLToPath(new URL(`signers/${adapter}.ts`, import.meta.url));
  const args = ["--import", import.meta.resolve("tsx"), signer];
  const signing = promisify(execFile)(process.execPath, args, { env: {} });
  signing.child.stdin?.end(JSON.stringify({ key, unsigned }));
  return (await signing).stdout.trim();
}
