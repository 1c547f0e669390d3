import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PACKAGES } from "../../scripts/pack/workspace.mjs";
import { installTypescript5, RESOLUTIONS, typescript7 } from "./compilers.js";
import { emptyProject, tarball } from "./user.js";

const SDKS = {
  evm: /^ethers$/,
  xrpl: /^(xrpl$|ripple-|@xrplf\/)/,
  ink: /^@(polkadot|polkadot-api|substrate)\//,
  cosmwasm: /^(@cosmjs\/|cosmjs-types$)/,
};
const NEVER = /^(@foundry-rs\/|@acala-network\/|@electric-sql\/|kujira\.js$|solc$|vitest$)/;

let typescript5;
beforeAll(async () => {
  typescript5 = await installTypescript5();
});

/** An import of each of the packages' entry points, so that the compiler reads every declaration. */
const importsOfAll = (names) =>
  names
    .flatMap((name) => Object.keys(PACKAGES.get(name).manifest.exports).map((entry) => name + entry.slice(1)))
    .map((entry, index) => `export type * as entry${index} from "${entry}";\n`)
    .join("");

describe.each(Object.keys(SDKS))("an app with core and the %s adapter", (chain) => {
  const names = ["@crosshold/core", `@crosshold/adapter-${chain}`];
  const app = emptyProject(`app-${chain}`);
  const { path, run, install } = app;

  beforeAll(async () => {
    await install(...names.map(tarball), "@types/node@20");
    copyFileSync(new URL("app/main.ts", import.meta.url), join(path, "main.ts"));
    writeFileSync(join(path, "adapter.ts"), `export { ${chain} as adapter } from "${names[1]}";\n`);
    writeFileSync(join(path, "entries.ts"), importsOfAll(names));
  });

  test("gets that chain's SDK, no other, and no devnet engine", () => {
    const { packages } = JSON.parse(readFileSync(join(path, "package-lock.json"), "utf8"));
    const installed = Object.keys(packages).map((folder) => folder.split("node_modules/").pop());
    const has = (pattern) => installed.filter((name) => pattern.test(name));
    expect(Object.keys(SDKS).filter((each) => has(SDKS[each]).length > 0)).toEqual([chain]);
    expect(has(NEVER)).toEqual([]);
    expect(has(/^@crosshold\//).sort()).toEqual(names.toSorted());
  });

  test.each(RESOLUTIONS)("type-checks with TypeScript 5 under %s", (resolution) => {
    expect(typescript5(app, resolution, "main.ts", "entries.ts")).toBe("");
  });

  test.each(RESOLUTIONS)("type-checks with TypeScript 7 under %s", async (resolution) => {
    expect(await typescript7(app, resolution, "--noEmit", "main.ts", "entries.ts")).toBe("");
  });

  test("takes an escrow to its end", async () => {
    const { startDevnet } = await import(`../../packages/adapter-${chain}/devnet/index.ts`);
    const devnet = await startDevnet();
    onTestFinished(() => devnet.stop());
    const [buyer, seller] = devnet.accounts.map((account) => devnet.config(account));
    await typescript7(app, "nodenext", "--noCheck", "main.ts");
    expect(await run("node", "main.js", JSON.stringify({ backends: { buyer, seller } }))).toBe("completed\n");
  });

  const devnet = `await (await (await import("${names[1]}/devnet")).startDevnet()).stop(); console.log("ran")`;
  const startDevnet = () => run("node", "--input-type=module", "--eval", devnet);

  if (chain === "evm") {
    test("is told what its devnet needs, and that is enough", async () => {
      await expect(startDevnet()).rejects.toThrow("Run: npm install --save-dev @foundry-rs/anvil");
      await install("--save-dev", "@foundry-rs/anvil");
      expect(await startDevnet()).toBe("ran\n");
    });
  } else {
    test("needs nothing more for its devnet", async () => expect(await startDevnet()).toBe("ran\n"));
  }
});
