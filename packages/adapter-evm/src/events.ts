import type { ChainEvent, Connection } from "@crosshold/core/adapter";
import { type Contract, remember } from "./contract.js";
import type { MinedLog } from "./node.js";

type Happening = Pick<ChainEvent, "type" | "by">;

/** Only `Initiated` names the parties, so other parties' later events come too, and core drops them. */
export async function events(
  contract: Contract,
  { party, from, to }: Parameters<Connection["events"]>[0],
): ReturnType<Connection["events"]> {
  if (to < contract.firstBlock) return { events: [], to };
  const page = await contract.logs.page([[]], Math.max(from, contract.firstBlock), to);
  const events = page.logs.flatMap((log) =>
    happenings(contract, party, log).map((each) => ({
      ...each,
      ref: log.topics[1] ?? "",
      height: log.blockNumber,
    })),
  );
  return { events, to: page.to };
}

/** To save gas, one log can stand for two events. */
function happenings(contract: Contract, party: string, log: MinedLog): Happening[] {
  const parsed = contract.abi.parseLog(log);
  if (!parsed) return [];
  const { name, args } = parsed;
  switch (name) {
    case "Initiated":
      if (args.buyer !== party && args.seller !== party) return [];
      remember(contract, args.terms);
      return args.funded ? [{ type: "initiated" }, { type: "funded" }] : [{ type: "initiated" }];
    case "Funded":
      return [{ type: "funded" }];
    case "Approved": {
      const approved: Happening = { type: "approved", by: args.by };
      return args.completed ? [approved, { type: "completed" }] : [approved];
    }
    case "Disputed":
      return [{ type: "disputed" }];
    case "Ruled":
      return [{ type: "ruled", by: args.by }];
    case "Completed":
      return [{ type: "completed" }];
    case "Cancelled":
      return [{ type: "cancelled" }];
    case "Withdrawn":
      return [{ type: "withdrawn", by: args.by }];
    default:
      return [];
  }
}
