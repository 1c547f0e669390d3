import { randomBytes } from "node:crypto";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { Keyring } from "@polkadot/keyring";
import { TypeRegistry } from "@polkadot/types";
import type { SignerPayloadJSON } from "@polkadot/types/types";
import { JsonRpcProvider, Wallet } from "ethers";
import type { Page } from "playwright-core";

/** The person at the wallet. Its key is new, and stays outside the page, as an extension's does. */
interface Owner {
  readonly address: string;
  consents: boolean;
  signatures: number;
}

function ask(owner: Owner): void {
  if (!owner.consents) throw new Error("User rejected the request");
  owner.signatures++;
}

/** What each wallet exposes to its own script in the page. */
declare function inWallet<T>(...args: unknown[]): Promise<T>;

async function ethereum(page: Page): Promise<Owner> {
  const key = Wallet.createRandom();
  const owner = { address: key.address, consents: true, signatures: 0 };
  let node: JsonRpcProvider;

  await page.exposeFunction("inWallet", async (method: string, params: Record<string, string>[]) => {
    const [first = {}] = params;
    if (method === "eth_requestAccounts" || method === "eth_accounts") return { result: [key.address] };
    if (method === "wallet_addEthereumChain") {
      node = new JsonRpcProvider(first.rpcUrls?.[0], Number(first.chainId), { staticNetwork: true });
    }
    if (method.startsWith("wallet_")) return { result: null };
    if (method !== "eth_sendTransaction") return { result: await node.send(method, params) };
    if (!owner.consents) return { error: { code: 4001, message: "User rejected the request" } };
    owner.signatures++;
    const { gas, type, nonce, ...fields } = first;
    const raw = await key.signTransaction({ ...fields, gasLimit: gas, nonce: Number(nonce) });
    return { result: await node.send("eth_sendRawTransaction", [raw]) };
  });
  await page.addInitScript(() => {
    window.ethereum = {
      async request({ method, params = [] }) {
        const { result, error } = await inWallet<{ result: unknown; error?: object }>(method, params);
        if (error) throw error;
        return result;
      },
    };
  });
  return owner;
}

async function polkadot(page: Page): Promise<Owner> {
  const pair = new Keyring({ type: "ed25519" }).addFromSeed(randomBytes(32));
  const owner = { address: pair.address, consents: true, signatures: 0 };

  await page.exposeFunction("inWallet", (payload: SignerPayloadJSON) => {
    ask(owner);
    const registry = new TypeRegistry();
    registry.setSignedExtensions(payload.signedExtensions);
    return registry.createType("ExtrinsicPayload", payload, { version: payload.version }).sign(pair);
  });
  await page.addInitScript((address) => {
    const accounts = { get: async () => [{ address, type: "ed25519" }] };
    const signer = { signPayload: (payload: unknown) => inWallet(payload) };
    window.injectedWeb3 = { "polkadot-js": { enable: async () => ({ accounts, signer }) } };
  }, pair.address);
  return owner;
}

async function keplr(page: Page): Promise<Owner> {
  const wallet = await DirectSecp256k1Wallet.fromKey(randomBytes(32), "wasm");
  const accounts = await wallet.getAccounts();
  const owner = { address: accounts[0]?.address ?? "", consents: true, signatures: 0 };

  await page.exposeFunction("inWallet", (...request: Parameters<typeof wallet.signDirect> | []) => {
    if (request.length === 0) return accounts;
    ask(owner);
    return wallet.signDirect(...request);
  });
  await page.addInitScript(() => {
    window.keplr = {
      experimentalSuggestChain: async () => {},
      enable: async () => {},
      getOfflineSigner: () => ({ getAccounts: () => inWallet(), signDirect: inWallet }),
    };
  });
  return owner;
}

/** Puts each chain's kind of wallet into a page that has not loaded yet. */
export const WALLETS = { evm: ethereum, ink: polkadot, cosmwasm: keplr };
