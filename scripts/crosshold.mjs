import { compile } from "./compile.mjs";

// pnpm runs scripts from the repository's root; paths on the command line are relative to where it was typed.
if (process.env.npm_package_name === "crosshold" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

await compile();
await import("../packages/cli/dist/src/main.js");
