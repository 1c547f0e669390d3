import type { Case } from "../case.js";
import { broadcastIn, UNSEEN } from "../harness/broadcast-in.js";
import { Deal } from "../harness/deal.js";
import type { Harness } from "../harness/harness.js";
import { type FaultProxy, startProxy } from "../proxy/index.js";
import { check, same } from "../verdict.js";

async function startNode(harness: Harness): Promise<FaultProxy> {
  const proxy = await startProxy(harness.devnet.url ?? "");
  harness.afterwards(() => proxy.stop());
  return proxy;
}

const buyerOn = (harness: Harness, nodes: readonly FaultProxy[]) =>
  harness.newClient({ ...harness.devnet.config(harness.account("buyer")), url: nodes.map(({ url }) => url) });

export const nodes: Case[] = [
  ...(["before", "after"] as const).map(
    (when): Case => ({
      rule: `a write whose node dies ${when} passing it on is signed once, and ends on the next node`,
      needs: "url",
      async run(harness) {
        const deal = await Deal.created(harness);
        const [doomed, sound] = await Promise.all([startNode(harness), startNode(harness)]);
        const client = await buyerOn(harness, [doomed, sound]);
        let dead = false;
        doomed.inject({ match: () => dead, fault: { kind: "cut" } });
        doomed.inject({
          match: (body) => broadcastIn(body, client.tap.broadcasts),
          fault: {
            kind: "rewrite",
            async rewrite(_, forward) {
              if (when === "after") await forward();
              dead = true;
              throw new Error("The node has died.");
            },
          },
        });
        await deal.takeAndCheck("buyer", "deposit", client);
        check(dead, UNSEEN);
        same(client.tap.signatures, 1, "The number of signatures");
      },
    }),
  ),
  {
    rule: "a node that asks for a pause gets no request during it",
    needs: "url",
    async run(harness) {
      const deal = await Deal.created(harness);
      const [limited, shaky] = await Promise.all([startNode(harness), startNode(harness)]);
      let requests = 0;
      limited.inject({
        match: () => ++requests > 0,
        fault: { kind: "status", status: 429, headers: { "retry-after": "600" } },
      });
      const client = await buyerOn(harness, [limited, shaky]);
      const before = requests;
      check(before > 0, "The first node was never asked.");
      shaky.inject({ times: 1, fault: { kind: "cut" } });
      await deal.takeAndCheck("buyer", "deposit", client);
      same(requests, before, "The number of requests that the node had");
    },
  },
];
