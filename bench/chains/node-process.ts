import type { DevnetOptions } from "@crosshold/core/adapter";
import { CHAINS, type ChainName } from "./chains.js";
import type { Command, Started } from "./start-node.js";

const [name, options] = process.argv.slice(2) as [ChainName, string];
const devnet = await CHAINS[name].startDevnet(JSON.parse(options) as DevnetOptions);
const { chain, url = "", accounts, token } = devnet;
const configs = { reader: devnet.config(), signers: accounts.map((account) => devnet.config(account)) };

process.on("message", async ({ method, argument }: Command) => {
  process.send?.({ result: await devnet[method](argument) });
});
process.once("disconnect", () => void devnet.stop());
process.send?.({ result: { chain, url, accounts, token, configs } satisfies Started });
