import type { Connection } from "../adapter/connection.js";
import { Recent } from "../adapter/recent.js";
import type { Clock } from "../tokens.js";
import type { Nodes } from "./nodes.js";
import { requireHeight } from "./setback.js";

/** Escrows whose last reading's height is kept. */
const REMEMBERED = 10_000;
/** A node that has stopped following the chain reports no error, so one that tells nothing new for this long is left. */
const STALL = 60_000;

/**
 * The calls that tell how far a node has got. An escrow is never read at a lower block than before.
 * Only heights are compared, so a reorganisation is followed once its branch is as long as the old one.
 */
export function forwardsOnly(nodes: Nodes, clock: Clock): Pick<Connection, "head" | "read" | "status"> {
  const marks = new Recent<{ readonly newest: number; readonly final: number }>(REMEMBERED);
  const answers = new Recent<{ readonly height: number; readonly since: number }>(REMEMBERED);

  function heard(connection: Connection, question: string, height = 0): void {
    if (!nodes.several) return;
    nodes.height = Math.max(nodes.height, height);
    const last = answers.get(question);
    if (last?.height !== height) answers.set(question, { height, since: clock.now() });
    else if (clock.now() - last.since >= STALL) {
      answers.clear();
      nodes.leave(connection, `It has told nothing new for ${STALL / 1000} s.`);
    }
  }

  return {
    head: (options) =>
      nodes.use(async (connection) => {
        const head = await connection.head(options);
        heard(connection, `height ${options.final}`, head.height);
        return head;
      }),

    read: (ref, options) =>
      nodes.use(async (connection) => {
        const reading = await connection.read(ref, options);
        const { newest, final } = marks.get(ref) ?? { newest: 0, final: 0 };
        const { height } = requireHeight(reading.head, options.final ? final : newest);
        marks.set(ref, { newest: Math.max(newest, height), final: options.final ? height : final });
        heard(connection, `height ${options.final}`, height);
        return reading;
      }),

    status: (trace) =>
      nodes.use(async (connection) => {
        const status = await connection.status(trace);
        heard(connection, trace.hash, status.kind === "included" ? status.height : undefined);
        return status;
      }),
  };
}
