#!/usr/bin/env node
import { createProgram } from "./grammar/program.js";
import { JsonOutput } from "./terminal/json.js";
import { BROKEN_PIPE, listenForStop } from "./terminal/stop.js";

const args = process.argv.slice(2);
const signal = listenForStop();
// Chosen before parsing, so that a call that cannot be parsed is answered in JSON too.
const json = JsonOutput.askedFor(args);
const { program, run } = createProgram({ signal, json });

try {
  await run(args);
} catch (error) {
  if (signal.reason !== BROKEN_PIPE || (error as { code?: unknown }).code !== "ABORTED") {
    const { reportFailure } = await import("./failure.js");
    process.exitCode = reportFailure(error, program.opts(), json);
  }
}
