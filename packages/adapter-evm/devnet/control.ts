import { CrossholdError } from "@crosshold/core";
import { httpTransport } from "@crosshold/core/rpc";

/** A transaction from anvil's own account. */
interface Chore {
  readonly to?: string;
  readonly data: string;
}

/** Drives an anvil: its blocks, its clock and its own account. */
export function control(url: string) {
  const transport = httpTransport(url, (method) => method.startsWith("eth_get"));
  const rpc = <T>(method: string, ...params: unknown[]) => transport.request(method, params) as Promise<T>;

  /** Mines until nothing waits, since a block may not hold it all. */
  async function drain(): Promise<void> {
    while (Number((await rpc<{ pending: string }>("txpool_status")).pending) > 0) await rpc("evm_mine");
  }

  async function time(): Promise<number> {
    return Number((await rpc<{ timestamp: string }>("eth_getBlockByNumber", "latest", false)).timestamp);
  }

  return {
    rpc,
    drain,
    time,
    close: () => transport.close(),

    async setTime(next: number): Promise<void> {
      const now = await time();
      if (!Number.isSafeInteger(next) || next < now) {
        throw new CrossholdError(
          "INVALID_INPUT",
          `The clock only moves forward. Give whole Unix seconds from ${now} on.`,
        );
      }
      await rpc("evm_mine", { timestamp: next });
    },

    /** Sends the chores in order, mines them, and checks that each worked. */
    async run(from: string, chores: readonly Chore[]): Promise<void> {
      const hashes: string[] = [];
      for (const chore of chores) {
        hashes.push(
          await rpc("eth_sendTransaction", { from, gas: chore.to ? "0x40000" : "0x700000", ...chore }),
        );
      }
      await drain();
      const receipts = await Promise.all(
        hashes.map((hash) => rpc<{ status: string } | null>("eth_getTransactionReceipt", hash)),
      );
      if (receipts.some((receipt) => receipt?.status !== "0x1")) {
        throw new CrossholdError(
          "REVERTED",
          "One of the devnet's own transactions failed. Start a new devnet.",
        );
      }
    },
  };
}
