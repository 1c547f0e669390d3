import type { EventRecord } from "@polkadot/types/interfaces";

const named = (records: readonly EventRecord[], method: string) =>
  records.filter(({ event }) => event.section === "contracts" && event.method === method);

/** What contracts emitted, each with its account id. */
export function emissions(records: readonly EventRecord[]) {
  return named(records, "ContractEmitted").map(({ event, topics }) => ({
    accountId: event.data[0]?.toU8a() ?? new Uint8Array(),
    topics: [...topics].map((topic) => topic.toHex()),
    data: event.data[1]?.toU8a(true) ?? new Uint8Array(),
  }));
}

/** The account id of the contract that an extrinsic made. Any that its constructor made come earlier. */
export function instantiated(records: readonly EventRecord[]): Uint8Array | undefined {
  return named(records, "Instantiated").at(-1)?.event.data[1]?.toU8a();
}
