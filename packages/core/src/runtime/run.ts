import type { WaitOptions } from "../backend.js";
import type { Job, Session } from "./session.js";

/** The boundary of every call on a backend: it gets a deadline, and nothing but a redacted error comes out. */
export async function run<T>(
  session: Session,
  options: WaitOptions,
  call: (job: Job) => Promise<T>,
): Promise<T> {
  try {
    return await session.waits.run(options, session.timeout, (wait) => call({ ...session, wait }));
  } catch (error) {
    throw session.redactor.error(error);
  }
}
