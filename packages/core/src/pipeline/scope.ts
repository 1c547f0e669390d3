import type { Scope } from "../adapter/extension.js";
import { describeAsset } from "../input/describe-asset.js";
import { idOf, refOf } from "../input/locate-id.js";
import { parseAddress } from "../input/parse-address.js";
import { parseFunds } from "../input/parse-funds.js";
import type { Job } from "../runtime/session.js";

export const scopeOf = (job: Job): Scope => ({
  ask: (request) => job.wait.ask(() => job.nodes.use(() => request())),
  parseAddress: (input) => parseAddress(job.connection, input).address,
  describe: (asset) => describeAsset(job, asset),
  parseFunds: (input, prefix, faults) => parseFunds(job, input, prefix, faults),
  refOf: (id) => refOf(job, id),
  idOf: (ref) => idOf(job, ref),
});
