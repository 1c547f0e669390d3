import {
  type Backend,
  createEscrows,
  createSecret,
  type Result,
  type TermsInput,
  type Verb,
} from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import type { Witness } from "./witness.js";

const DAY = 86_400;

/** One operation, ready to be quoted, prepared or sent. */
export interface Write {
  readonly name: string;
  readonly backend: Backend;
  /** Its signer's key. */
  readonly key: string;
  readonly verb: Verb;
  readonly args: readonly unknown[];
}

export type Outcome = Pick<Result, "transactions"> & Partial<Result>;
type Perform = (write: Write) => Promise<Outcome>;

export const send = ({ backend, verb, args }: Write): Promise<Outcome> =>
  Reflect.apply(backend[verb], backend, args);

/** Has `perform` send every verb under every release rule that the chain supports, in its coin and its token. */
export async function everyWrite(devnet: Devnet, witness: Witness, perform: Perform): Promise<void> {
  const accounts = devnet.accounts.slice(0, 4);
  const backends = Object.fromEntries(
    accounts.map((account, index) => [`party${index}`, devnet.config(account)]),
  );
  const escrows = await createEscrows({ backends }, { adapters: [devnet.adapter] });
  const party = async (index: number) => {
    const backend = await escrows.backend(`party${index}`);
    const { address = "", key = "" } = accounts[index] ?? {};
    const write = async (name: string, verb: Verb, ...args: unknown[]) =>
      (await perform({ name, backend, key, verb, args })).escrow?.id ?? "";
    return { address, write, capabilities: backend.capabilities };
  };
  try {
    const [buyer, seller, first, second] = await Promise.all([party(0), party(1), party(2), party(3)]);
    const { releases, arbiters, sellerCancels, credits, deploy } = buyer.capabilities;

    for (const asset of ["native", ...(devnet.token ? [devnet.token] : [])] as const) {
      const named = (step: string) => `${asset === "native" ? "coin" : "token"}: ${step}`;
      const open = async (step: string, more: Partial<TermsInput> = {}) => {
        const terms = { seller: seller.address, asset, amount: "1", expiresAt: (await devnet.time()) + DAY };
        return buyer.write(named(step), "initiate", { ...terms, fund: true, ...more });
      };

      const mutual = await open("initiate", { fund: false });
      await buyer.write(named("deposit"), "deposit", mutual);
      await buyer.write(named("first approval"), "approve", mutual);
      await seller.write(named("second approval"), "approve", mutual);
      await buyer.write(named("cancel, unfunded"), "cancel", await open("initiate", { fund: false }));
      if (sellerCancels) await seller.write(named("hand back"), "cancel", await open("fund, mutual"));

      const { secret, hash } = createSecret();
      const locked = await open("fund, hashlock", { release: { kind: "hashlock", hash } });
      await seller.write(named("claim"), "approve", locked, { secret });

      if (releases.includes("payment")) {
        const price = { asset: asset === "native" ? devnet.token : "native", amount: "2" };
        const sold = await open("fund, payment", { release: { kind: "payment", ...price } });
        await seller.write(named("payment"), "approve", sold);
      }

      const after = (await devnet.time()) + 600;
      const timed = await open("fund, time", { release: { kind: "time", after } });
      const lapsing = await open("fund, mutual", { expiresAt: after });
      await devnet.setTime(after + 60);
      await seller.write(named("timed release"), "approve", timed);
      await buyer.write(named("refund"), "cancel", lapsing);

      if (arbiters) {
        const id = await open("fund, arbiters", {
          arbitration: { arbiters: [first.address, second.address] },
        });
        await buyer.write(named("dispute"), "dispute", id);
        await first.write(named("first ruling"), "rule", id, { sellerShare: "0.4" });
        await second.write(named("deciding ruling"), "rule", id, { sellerShare: "0.4" });
      }

      if (credits && witness.payee?.blocks === (asset === "native" ? "coin" : "token")) {
        const id = await open("fund, mutual");
        await seller.write(named("first approval"), "approve", id);
        await witness.payee.setBlocked(seller.address, true);
        await buyer.write(named("approval that credits"), "approve", id);
        await witness.payee.setBlocked(seller.address, false);
        await seller.write(named("withdraw"), "withdraw", id);
      }
    }
    if (deploy) await buyer.write("deploy", "deploy");
  } finally {
    await escrows.close();
  }
}
