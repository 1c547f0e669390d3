import { CrossholdError } from "../errors.js";

/** Stands in for `node/read-text.ts` where there is no file system, as in a browser. */
export async function readText(_path: string): Promise<string> {
  throw new CrossholdError(
    "INVALID_CONFIG",
    "Files can be read only under Node. Here, give the backend a signer object of the chain's own SDK.",
  );
}
