import { Client } from "xrpl";
import type { Watched, Witness } from "./witness.js";

export async function witness({ url }: Watched): Promise<Witness & { readonly client: Client }> {
  const client = new Client(url);
  await client.connect();
  const drops = async (ledger_index: number) =>
    BigInt((await client.request({ command: "ledger", ledger_index })).result.ledger.total_coins);
  return {
    client,
    // A fee is burnt, and each of these transactions has its ledger to itself.
    paid: async ({ height }) => (await drops(height - 1)) - (await drops(height)),
    close: () => client.disconnect(),
  };
}
