// To install this repository from git, npm clones it, installs the root's dependencies, runs this and packs `dist`.
// Our packages go into `dist/node_modules`, where they find each other. npm installs the rest on the user's machine,
// native programs too, from the root's `dependencies`.
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

// pnpm runs this too, in a checkout, which needs none of it.
if (!existsSync(path("node_modules/.pnpm"))) {
  const { stage } = await import("./pack/stage.mjs");
  const { COMMAND_PACKAGES } = await import("./pack/workspace.mjs");
  rmSync(path("dist"), { recursive: true, force: true });
  await stage(COMMAND_PACKAGES, path("dist/node_modules"), { declarations: false });
}
