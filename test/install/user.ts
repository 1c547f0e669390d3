import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inject } from "vitest";
import { PACKAGES, ROOT } from "../../scripts/pack/workspace.mjs";

const scratch = inject("scratch");

/** The environment of someone who has Node, npm and git, and nothing of this checkout. */
const env = {
  ...process.env,
  NODE_ENV: undefined,
  NODE_PATH: undefined,
  npm_config_user_agent: undefined,
  // As settings and not flags, so that the npm which prepares a git dependency has them too.
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  PATH: [
    join(scratch, "bin"),
    ...process.env.PATH.split(delimiter).filter((each) => !each.startsWith(ROOT)),
  ].join(delimiter),
};

/** Where `pack:all` wrote a package. */
export function tarball(name) {
  const { folder, manifest } = PACKAGES.get(name);
  return join(scratch, "tarballs", `crosshold-${folder}-${manifest.version}.tgz`);
}

/** An empty project outside the workspace. `run` returns a program's output, or throws with all that it said. */
export function emptyProject(name) {
  const path = join(scratch, name);
  mkdirSync(path);
  writeFileSync(join(path, "package.json"), JSON.stringify({ private: true, type: "module" }));
  const run = (program, ...args) =>
    new Promise((resolve, reject) => {
      execFile(program, args, { cwd: path, env, timeout: 540_000, maxBuffer: 2 ** 26 }, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
    });
  const install = (...specs) => run("npm", "install", "--strict-peer-deps", ...specs);
  return { path, run, install };
}
