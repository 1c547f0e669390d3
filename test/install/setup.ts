import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../scripts/pack/workspace.mjs";

export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "crosshold-install-")));
  provide("scratch", scratch);

  // What pnpm runs for `pnpm pack:all --out tarballs`, typed in the scratch folder.
  execFileSync(process.execPath, ["scripts/pack-all.mjs", "--out", "tarballs"], {
    cwd: ROOT,
    env: { ...process.env, INIT_CWD: scratch },
    stdio: ["ignore", "ignore", "inherit"],
  });

  // Hides this machine's pnpm, which users may not have.
  mkdirSync(join(scratch, "bin"));
  writeFileSync(join(scratch, "bin/pnpm"), "#!/bin/sh\nexit 127\n", { mode: 0o755 });

  return () => rmSync(scratch, { recursive: true, force: true });
}
