import { CrossholdError } from "../errors.js";
import type { Logger } from "../tokens.js";

const LEVELS = ["debug", "info", "warn", "error"] as const;

type Entry = Parameters<Logger["info"]>;

/**
 * Checks a user's logger, and returns one whose failure never stops an operation, whether it throws or rejects.
 * `rewrite` sees each entry first.
 */
export function guardLogger(logger: Logger, rewrite = (...entry: Entry): Entry => entry): Logger {
  if (!LEVELS.some((level) => typeof logger?.[level] === "function")) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      "A logger has the methods debug, info, warn and error, as console and pino do.",
    );
  }
  const at =
    (level: keyof Logger) =>
    (...entry: Entry) => {
      (async () => logger[level]?.(...rewrite(...entry)))().catch(() => {});
    };
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
