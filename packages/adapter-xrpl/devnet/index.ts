import { type Asset, CrossholdError } from "@crosshold/core";
import { blockTimeOf, type Devnet, type DevnetAccount, type DevnetOptions } from "@crosshold/core/adapter";
import { Client } from "xrpl";
import { xrpl } from "../src/index.js";
import { startSimulator } from "./api/server.js";
import { type Control, control } from "./control.js";
import { furnish } from "./furnish.js";

/** Above 1024, so that each transaction names it and is worthless on a public network. */
const NETWORK_ID = 31_337;

/** How an XRPL devnet starts. */
export interface XrplDevnetOptions extends DevnetOptions {}

/** An XRP Ledger with a trust-line token and an MPT. */
export interface XrplDevnet extends Devnet {
  readonly url: string;
  /** A trust-line token that may be escrowed. */
  readonly token: Asset;
  /** A multi-purpose token with two decimals, which may be escrowed. */
  readonly mpt: Asset;
  /** The issuer of both. */
  readonly issuer: DevnetAccount;
  /** Sets what a transaction must pay to enter the open ledger, as a busy network would. */
  setOpenFee(drops: number): void;
}

/** Runs a simulated XRP Ledger in this process, and furnishes it. */
export async function startDevnet({ port, ...options }: XrplDevnetOptions = {}): Promise<XrplDevnet> {
  const simulator = await startSimulator({ port, networkId: NETWORK_ID });
  try {
    const devnet = await attachDevnet(simulator.url, options);
    return { ...devnet, setOpenFee: simulator.setOpenFee, stop: () => devnet.stop().finally(simulator.stop) };
  } catch (error) {
    await simulator.stop();
    throw error;
  }
}

/**
 * Furnishes a standalone rippled through its admin WebSocket, and closes its ledgers until `stop`, which
 * leaves it running. Its clock is not exact: it follows the machine's, and gains a second with each ledger.
 * No command sets its fee, so `setOpenFee` throws `UNSUPPORTED`.
 */
export async function attachDevnet(
  url: string,
  options: Omit<XrplDevnetOptions, "port"> = {},
): Promise<XrplDevnet> {
  const blockTime = blockTimeOf(options);
  const client = new Client(url, { connectionTimeout: 60_000, timeout: 60_000 });
  let ledgers: Control | undefined;
  const stop = async () => {
    await ledgers?.stop();
    await client.disconnect();
  };
  try {
    await client.connect();
    ledgers = await control(client, options.clock, blockTime);
    const furnished = await furnish(client, ledgers.drain);
    const { time, setTime, pause, resume } = ledgers;
    await resume();
    const chain = `xrpl:${client.networkID ?? 0}`;
    return {
      ...furnished,
      adapter: xrpl,
      chain,
      url,
      config: (account) => ({
        adapter: xrpl.name,
        chain,
        url,
        devnet: true,
        ...(account && { signer: { key: account.key } }),
      }),
      time,
      setTime,
      pause,
      resume,
      setOpenFee() {
        throw new CrossholdError("UNSUPPORTED", "An attached server cannot set its fee. Use startDevnet.");
      },
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
