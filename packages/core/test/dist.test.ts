import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const PROGRAM = `
  import { CrossholdError, createEscrows } from "@crosshold/core";
  import { loadConfig } from "@crosshold/core/node";
  import { networkError } from "@crosshold/core/rpc";

  const options = { "~standard": { validate: (value) => ({ value }) } };
  const main = { adapter: "any", signer: { file: "no-such.key" } };
  const escrows = await createEscrows({ backends: { main } }, { adapters: [{ name: "any", options }] });
  const errors = await Promise.all([loadConfig("no-such.json"), escrows.backend()].map((work) => work.catch((error) => error)));
  console.log(JSON.stringify([...errors, networkError("is gone")].map((error) => error instanceof CrossholdError && error.message)));
`;

test("the built entries share one error class, and read key files under Node", async () => {
  const cwd = new URL("..", import.meta.url);
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", PROGRAM], {
    cwd,
  });
  expect(JSON.parse(stdout)).toEqual([
    expect.stringMatching(/no-such.json.*does not exist/),
    expect.stringMatching(/no-such.key.*does not exist/),
    expect.stringMatching(/is gone/),
  ]);
});
