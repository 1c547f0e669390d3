import type { BackendConfig, Currency } from "@crosshold/core";
import type { Eip1193Provider } from "ethers";

/** Asks the user for an account on the backend's chain, and returns it as the config's `signer`. */
export type Wallet = (config: BackendConfig, coin: Currency) => Promise<object>;

interface PolkadotExtension {
  enable(app: string): Promise<{
    accounts: { get(): Promise<{ address: string; type?: string }[]> };
    signer: object;
  }>;
}

interface Keplr {
  experimentalSuggestChain(chain: object): Promise<void>;
  enable(chainId: string): Promise<void>;
  getOfflineSigner(chainId: string, options?: object): object;
}

declare global {
  interface Window {
    ethereum?: Eip1193Provider;
    injectedWeb3?: Record<string, PolkadotExtension>;
    keplr?: Keplr;
  }
}

const NETWORK = "Crosshold devnet";
/** A CAIP-2 id without its namespace. */
const referenceOf = ({ chain = "" }: BackendConfig) => chain.slice(chain.indexOf(":") + 1);

/** EIP-1193, as in MetaMask. */
export function ethereumWallet(): Wallet | undefined {
  const { ethereum } = window;
  if (!ethereum) return undefined;
  return async (config, { symbol, decimals }) => {
    const { BrowserProvider, toQuantity } = await import("ethers");
    const chainId = toQuantity(referenceOf(config));
    const nativeCurrency = { name: symbol, symbol, decimals };
    await ethereum.request({ method: "eth_requestAccounts" });
    await ethereum.request({
      method: "wallet_addEthereumChain",
      params: [{ chainId, chainName: NETWORK, rpcUrls: [config.url], nativeCurrency }],
    });
    await ethereum.request({ method: "wallet_switchEthereumChain", params: [{ chainId }] });
    return new BrowserProvider(ethereum).getSigner();
  };
}

/** The first account of the first extension that speaks polkadot.js's protocol. */
export function polkadotWallet(): Wallet | undefined {
  const [extension] = Object.values(window.injectedWeb3 ?? {});
  if (!extension) return undefined;
  return async () => {
    const { accounts, signer } = await extension.enable("Crosshold example");
    const account = (await accounts.get()).find(({ type }) => type !== "ethereum");
    if (!account) throw new Error("It shares no Substrate account with this page.");
    return { address: account.address, type: account.type, signer };
  };
}

/** Keplr, or a wallet that stands in for it. */
export function keplrWallet(): Wallet | undefined {
  const { keplr } = window;
  if (!keplr) return undefined;
  return async (config, { symbol, decimals }) => {
    const chainId = referenceOf(config);
    const denom = String(config.gasPrice).replace(/^[\d.]+/, "");
    const coin = { coinDenom: symbol, coinMinimalDenom: denom, coinDecimals: decimals };
    await keplr.experimentalSuggestChain({
      chainId,
      chainName: NETWORK,
      rpc: config.url,
      rest: config.url,
      bip44: { coinType: 118 },
      bech32Config: {
        bech32PrefixAccAddr: config.prefix,
        bech32PrefixAccPub: `${config.prefix}pub`,
        bech32PrefixValAddr: `${config.prefix}valoper`,
        bech32PrefixValPub: `${config.prefix}valoperpub`,
        bech32PrefixConsAddr: `${config.prefix}valcons`,
        bech32PrefixConsPub: `${config.prefix}valconspub`,
      },
      currencies: [coin],
      feeCurrencies: [coin],
    });
    await keplr.enable(chainId);
    // The quoted fee must stand, and the devnet has no REST API for Keplr to read a balance from.
    return keplr.getOfflineSigner(chainId, { preferNoSetFee: true, disableBalanceCheck: true });
  };
}
