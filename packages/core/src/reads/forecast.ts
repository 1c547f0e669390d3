import { CrossholdError } from "../errors.js";
import { describeAsset } from "../input/describe-asset.js";
import type { Forecast } from "../model/quote.js";
import type { Job } from "../runtime/session.js";

export async function forecast(job: Job, input: unknown): Promise<Forecast> {
  const { connection, wait } = job;
  const { asset } = await describeAsset(job, input);
  const fees =
    connection.capabilities.releases.includes("hashlock") &&
    (await wait.ask(async () => connection.forecast?.(asset)));
  if (fees) return fees;
  throw new CrossholdError(
    "UNSUPPORTED",
    "This backend cannot price a hashlock before it exists. Use estimate.",
  );
}
