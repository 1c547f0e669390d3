import {
  type Backend,
  type BackendConfig,
  CrossholdError,
  createEscrows,
  createSecret,
  type Party,
} from "@crosshold/core";
import type { Chain } from "./chains.js";

/** What the server tells the page of a devnet: a backend for each of three funded accounts. */
export type Accounts = Readonly<Record<Party | "faucet", BackendConfig>>;

export interface Connection extends Readonly<Record<Party, Backend>> {
  /** A backend that signs with the browser's wallet. Absent where there is none for this chain. */
  openWallet?(): Promise<Backend>;
}

/** Starts the chain's devnet, and connects both parties straight to it, until `signal` aborts. */
export async function connect(chain: Chain, signal: AbortSignal): Promise<Connection> {
  const [adapter, accounts] = await Promise.all([chain.adapter(), startDevnet(chain)]);

  async function open(config: BackendConfig): Promise<Backend> {
    const escrows = await createEscrows({ backends: { main: config } }, { adapters: [adapter] });
    signal.throwIfAborted();
    signal.addEventListener("abort", () => escrows.close());
    return escrows.backend();
  }

  const [buyer, seller] = await Promise.all([open(accounts.buyer), open(accounts.seller)]);
  const wallet = chain.wallet?.();
  if (!wallet) return { buyer, seller };
  return {
    buyer,
    seller,
    async openWallet() {
      const signer = await wallet(accounts.buyer, buyer.feeCurrency).catch((cause) => {
        throw new CrossholdError("SIGNER_REFUSED", `It did not connect: ${cause?.message}`, { cause });
      });
      const backend = await open({ ...accounts.buyer, signer });
      const { address, amount } = await backend.balance();
      if (amount === 0n) await give(await open(accounts.faucet), address);
      return backend;
    },
  };
}

async function startDevnet({ name }: Chain): Promise<Accounts> {
  const response = await fetch(`/devnets/${name}`, { method: "POST" });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** A wallet starts with nothing on a devnet. A hashlock pays it on any chain, with no signature of its own. */
async function give(faucet: Backend, seller: string): Promise<void> {
  const { secret, hash } = createSecret();
  const release = { kind: "hashlock", hash } as const;
  const { escrow } = await faucet.initiate({ seller, amount: "100", release, expiresIn: "1h", fund: true });
  await faucet.approve(escrow.id, { secret });
}
