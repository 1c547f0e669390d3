import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { CHAIN_ID, GAS_PRICE } from "../devnet/accounts.js";
import { genesis } from "./genesis.js";

/** Fills the empty folder `home` with a node's keys, genesis and settings, and returns where it will listen. */
export async function prepareHome(wasmd: string, home: string): Promise<{ url: string; grpc: string }> {
  const init = ["init", "crosshold", "--chain-id", CHAIN_ID, "--home", home];
  await promisify(execFile)(wasmd, init, { env: { HOME: home } });
  const read = async (name: string) => JSON.parse(await readFile(join(home, "config", name), "utf8"));
  const write = (name: string, text: string) => writeFile(join(home, "config", name), text);

  const { pub_key } = await read("priv_validator_key.json");
  await write("genesis.json", JSON.stringify(genesis(await read("genesis.json"), pub_key.value)));

  const [rpc, p2p, grpc = ""] = await freeAddresses(3);
  await write(
    "config.toml",
    `
    db_backend = "memdb"
    log_level = "error"
    priv_validator_laddr = "unix://${join(home, "signer.sock")}"
    [rpc]
    laddr = "tcp://${rpc}"
    pprof_laddr = ""
    [p2p]
    laddr = "tcp://${p2p}"
    pex = false
    [consensus]
    # The signer sets the pace.
    timeout_commit = "0s"
    # CometBFT 0.39 refuses a block whose time is further ahead of the machine's than this.
    block_time_tolerance = "1752000h"
    `,
  );
  await write(
    "app.toml",
    `
    minimum-gas-prices = "${GAS_PRICE}"
    pruning = "nothing"
    [api]
    enable = false
    # Simulate is served only while gRPC is on.
    [grpc]
    enable = true
    address = "${grpc}"
    [grpc-web]
    enable = false
    `,
  );
  return { url: `http://${rpc}`, grpc };
}

async function freeAddresses(count: number): Promise<string[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const addresses = servers.map((server) => `127.0.0.1:${(server.address() as AddressInfo).port}`);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return addresses;
}
