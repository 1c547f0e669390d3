import { EXTENSION } from "./adapter/extension.js";
import type { Backend, Deployment, Result, WaitOptions, WriteOptions } from "./backend.js";
import { createExtension } from "./create-extension.js";
import { describeAsset } from "./input/describe-asset.js";
import { parseOptions, parseReadOptions } from "./input/parse-options.js";
import { toRequest } from "./input/request.js";
import type { Verb } from "./model/escrow.js";
import { estimate } from "./pipeline/estimate.js";
import { prepare } from "./pipeline/prepare.js";
import { settle } from "./pipeline/settle.js";
import { submit } from "./pipeline/submit.js";
import { write } from "./pipeline/write.js";
import { balance } from "./reads/balance.js";
import { forecast } from "./reads/forecast.js";
import { list } from "./reads/list.js";
import { query } from "./reads/query.js";
import { watch } from "./reads/watch.js";
import { run } from "./runtime/run.js";
import type { Job, Session } from "./runtime/session.js";

/** The public face of a session. It holds no reference that `inspect` could follow to a key. */
export function createBackend(session: Session): Backend {
  const { connection } = session;

  const verb =
    <Done>(name: Verb) =>
    async (...args: unknown[]) => {
      const [request, options] = toRequest<WriteOptions>(name, args);
      return (await run(session, options, (job) => write(job, request, options))) as Done;
    };

  async function reading<Options extends WaitOptions, T>(
    input: Options | undefined,
    own: readonly (keyof Options & string)[],
    call: (job: Job, options: Partial<Options>) => Promise<T>,
  ): Promise<T> {
    const options = parseReadOptions(input, own);
    return run(session, options, (job) => call(job, options));
  }

  const backend: Backend = {
    name: session.name,
    chain: connection.chain,
    contract: connection.contract,
    address: session.address,
    devnet: session.devnet,
    capabilities: connection.capabilities,
    feeCurrency: connection.feeCurrency,
    maxFee: session.maxFee,

    initiate: verb<Result>("initiate"),
    deposit: verb<Result>("deposit"),
    approve: verb<Result>("approve"),
    cancel: verb<Result>("cancel"),
    dispute: verb<Result>("dispute"),
    rule: verb<Result>("rule"),
    withdraw: verb<Result>("withdraw"),
    deploy: verb<Deployment>("deploy"),

    async estimate(name, ...args) {
      const [request, options] = toRequest<WaitOptions>(name, args);
      return run(session, options, (job) => estimate(job, request, options));
    },
    async prepare(name, ...args) {
      const [request, options] = toRequest<WaitOptions>(name, args);
      return run(session, options, (job) => prepare(job, request, options));
    },
    async submit(prepared, signed, input) {
      const options = parseOptions(input, ["onProgress"]);
      return run(session, options, (job) => submit(job, prepared, signed, options));
    },
    async settle(pending, input) {
      const options = parseOptions(input, ["onProgress", "maxFee"]);
      return run(session, options, (job) => settle(job, pending, options));
    },

    query: (id, options) => reading(options, ["final"], (job, { final }) => query(job, id, { final })),
    list: (options) => reading(options, ["party", "limit", "cursor"], list),
    watch: (subject, options) => watch(session, subject, options),
    balance: (options) => reading(options, ["address", "asset"], balance),
    forecast: (asset, options) => reading(options, [], (job) => forecast(job, asset)),
    describe: (asset, options) => reading(options, [], (job) => describeAsset(job, asset)),
    head: (options) =>
      reading(options, ["final"], ({ wait }, { final = false }) =>
        wait.ask(() => connection.head({ final })),
      ),
  };
  return Object.defineProperty(backend, EXTENSION, { value: createExtension(session) });
}
