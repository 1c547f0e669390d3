import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

const PROGRAM = `
  import { createEscrows } from "@crosshold/core";
  import { createMemoryChain } from "@crosshold/core/memory";

  globalThis.result = (async () => {
    const chain = createMemoryChain({ clock: "manual" });
    const backends = { main: chain.config(chain.accounts[0]) };
    const escrows = await createEscrows({ backends }, { adapters: [chain.adapter] });
    const buyer = await escrows.backend();
    const { escrow } = await buyer.initiate({ seller: chain.accounts[1].address, amount: "1", fund: true });
    await escrows.close();
    return escrow.state;
  })();
`;

// An adapter loads its connection with `import()`, which makes esbuild start every module below it lazily.
test.each([
  ["at once", PROGRAM],
  ["lazily", `${PROGRAM} import("@crosshold/core"); import("@crosshold/core/adapter");`],
])("core, loaded %s, bundles with no warning and runs with a browser's globals", async (_, contents) => {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    platform: "browser",
    write: false,
  });
  expect(warnings).toEqual([]);
  const page = {
    crypto,
    TextEncoder,
    TextDecoder,
    URL,
    AbortController,
    AbortSignal,
    structuredClone,
    setTimeout,
    clearTimeout,
    clearInterval,
    queueMicrotask,
  };
  runInNewContext(outputFiles[0].text, page);
  expect(await page.result).toBe("funded");
});
