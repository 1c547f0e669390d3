import { execFileSync } from "node:child_process";

/** Runs npm, and returns what it printed unless `stdio` says otherwise. */
export function npm(args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const words = [...args, "--loglevel=error"].map((word) => (shell ? `"${word}"` : word));
  return execFileSync("npm", words, { encoding: "utf8", shell, ...options });
}
