import type { Extension, OwnOperation } from "./adapter/extension.js";
import type { Result, WaitOptions } from "./backend.js";
import { parseOptions, parseReadOptions } from "./input/parse-options.js";
import { OPTIONS, type Request } from "./input/request.js";
import { estimate } from "./pipeline/estimate.js";
import { prepare } from "./pipeline/prepare.js";
import { scopeOf } from "./pipeline/scope.js";
import { write } from "./pipeline/write.js";
import { run } from "./runtime/run.js";
import type { Job, Session } from "./runtime/session.js";

export function createExtension(session: Session): Extension {
  const through =
    <T>(stage: (job: Job, request: Request, options: WaitOptions) => Promise<T>) =>
    async (operation: OwnOperation, input?: WaitOptions) => {
      const options = parseOptions(input, OPTIONS);
      return run(session, options, (job) => stage(job, { verb: "extension", subject: operation }, options));
    };

  return {
    own: session.connection.extension,
    read: async (call, options) => run(session, parseReadOptions(options, []), (job) => call(scopeOf(job))),
    write: through(async (...args) => (await write(...args)) as Result),
    estimate: through(estimate),
    prepare: through(prepare),
  };
}
