import type { Balance } from "../backend.js";
import { describeAsset } from "../input/describe-asset.js";
import { accountOrOwn } from "../input/parse-address.js";
import type { AssetInput } from "../model/asset.js";
import type { Job } from "../runtime/session.js";

export async function balance(job: Job, options: { address?: string; asset?: AssetInput }): Promise<Balance> {
  const address = accountOrOwn(job, options.address, "address");
  const { asset, decimals, symbol } = await describeAsset(job, options.asset);
  const amount = await job.wait.ask(() => job.connection.balance(address, asset));
  return { address, amount, decimals, symbol };
}
