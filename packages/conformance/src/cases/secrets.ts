import { createHash, randomBytes } from "node:crypto";
import { createSecret, type Progress, Secret } from "@crosshold/core";
import type { Case } from "../case.js";
import { bytesOf } from "../harness/bytes-of.js";
import { inFull } from "../harness/client.js";
import { Deal } from "../harness/deal.js";
import { claims } from "../harness/draft.js";
import { Unencodable } from "../harness/force.js";
import { lapse } from "../harness/journeys.js";
import { openLine } from "../harness/line.js";
import { bytesFinder } from "../proxy/encodings.js";
import { check, succeeds } from "../verdict.js";

const HASHLOCK = { release: "hashlock" } as const;

export const secrets: Case[] = [
  {
    rule: "only the right secret opens a hashlock",
    async run(harness) {
      if (!(await claims(harness, HASHLOCK))) return;
      const deal = await Deal.funded(harness, HASHLOCK);
      const seller = deal.client("seller");
      const { secret } = createSecret();
      for (const proof of [undefined, { secret }]) {
        await harness.refuses(seller, "Approving without the secret", "BAD_SECRET", () =>
          seller.backend.approve(deal.id, proof),
        );
      }
      await deal.forceInVain("seller", "approve", { secret });
      await deal.takeAndCheck("seller", "approve");
    },
  },
  {
    rule: "a secret of any length but 32 bytes opens nothing, though its hash fits",
    async run(harness) {
      if (!(await claims(harness, HASHLOCK))) return;
      for (const length of [0, 31, 33, 600]) {
        const bytes = randomBytes(length);
        const hash = `0x${createHash("sha256").update(bytes).digest("hex")}`;
        const deal = await Deal.funded(harness, { ...HASHLOCK, hash });
        const seller = deal.client("seller");
        await harness.refuses(seller, `A secret of ${length} bytes`, "BAD_SECRET", () =>
          seller.backend.approve(deal.id, { secret: bytes }),
        );
        // A contract that takes exactly 32 bytes has no encoding for any other length.
        const secret = new Secret(`0x${bytes.toString("hex")}`);
        await deal.force("seller", "approve", { secret }).catch((error) => {
          if (!(error instanceof Unencodable)) throw error;
        });
        await deal.check(`after a secret of ${length} bytes was sent`);
      }
    },
  },
  {
    rule: "a secret first leaves the process in the signed broadcast",
    async run(harness) {
      if (!(await claims(harness, HASHLOCK))) return;
      const { client, sent } = await openLine(harness, "seller");
      const { backend } = client;
      const late = await Deal.funded(harness, HASHLOCK);
      await lapse(harness, late);
      const deal = await Deal.funded(harness, HASHLOCK);

      const keptFrom = ({ secret }: Deal, places: Record<string, unknown>) => {
        const holds = bytesFinder(bytesOf(secret?.reveal() ?? ""));
        const everywhere = { ...places, "the log": client.log, "the backend": backend };
        for (const [place, value] of Object.entries(everywhere)) {
          check(!holds(inFull(value)), `The secret is in ${place}.`);
        }
        check(
          !sent().some(holds),
          "The secret was sent to the node before any approval was signed. `dryRun` must not send a step that `exposesSecret`.",
        );
      };
      const expired = await harness.refuses(client, "A late approval", "EXPIRED", () =>
        late.call(client, "approve"),
      );
      keptFrom(late, { "an error": expired });

      const quote = await succeeds(backend.estimate("approve", ...deal.arguments("approve")), "An estimate");
      const refusal = await harness.refuses(client, "prepare without exposeSecret", "UNSUPPORTED", () =>
        backend.prepare("approve", ...deal.arguments("approve")),
      );
      keptFrom(deal, { "a quote": quote, "an error": refusal });

      const stages: Progress[] = [];
      const onProgress = (progress: Progress) => {
        stages.push(progress);
        if (progress.stage === "signed") keptFrom(deal, { "a progress report": stages });
      };
      await succeeds(deal.call(client, "approve", { onProgress }), "The approval");
      check(
        sent().some(bytesFinder(bytesOf(deal.secret?.reveal() ?? ""))),
        "The secret cannot be seen in the broadcast, so a leak could not be seen either: its encoding is unknown.",
      );
    },
  },
  {
    rule: "a signer's key is in no request, log or error",
    async run(harness) {
      const { client, sent } = await openLine(harness, "buyer");
      const deal = await Deal.created(harness);
      const result = await deal.take("buyer", "deposit", client);
      const error = await harness.refuses(client, "A second deposit", "INVALID_STATE", () =>
        deal.call(client, "deposit"),
      );
      const { key } = harness.account("buyer");
      const holds = bytesFinder(/^(0x)?[0-9a-f]{64}$/i.test(key) ? bytesOf(key) : Buffer.from(key));
      const places = { "a request": sent(), "the log": client.log, "an error": error, "a result": result };
      for (const [place, value] of Object.entries({ ...places, "the backend": client.backend })) {
        const text = inFull(value);
        // The encodings of a name as short as `//Bob` turn up by chance.
        check(!text.includes(key) && (key.length < 16 || !holds(text)), `The key is in ${place}.`);
      }
    },
  },
];
