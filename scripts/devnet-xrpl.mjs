import { parseArgs } from "node:util";
import { compile } from "./compile.mjs";

const { values } = parseArgs({
  options: { bare: { type: "boolean" }, port: { type: "string", default: "0" } },
});
const port = Number(values.port);

await compile();
if (values.bare) {
  const { startSimulator } = await import("../packages/adapter-xrpl/dist/devnet/api/server.js");
  console.log((await startSimulator({ port })).url);
} else {
  const { startDevnet } = await import("../packages/adapter-xrpl/dist/devnet/index.js");
  const { url, chain, accounts, issuer, token, mpt } = await startDevnet({ port });
  console.log(JSON.stringify({ url, chain, accounts, issuer, token, mpt }, null, 2));
}
