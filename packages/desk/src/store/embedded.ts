import { existsSync, fsyncSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { CrossholdError } from "@crosshold/core";
import { type Extension, PGlite } from "@electric-sql/pglite";
import type { Database } from "./database.js";
import { flush, occupy } from "./folder.js";

/** PGlite has no background processes, so without upkeep its log and its dead rows grow for ever. */
const QUERIES_BETWEEN_UPKEEP = 5_000;

/** The part of Emscripten's Node file system that `durable` completes. */
interface NodeFileSystem {
  realPath(node: unknown): string;
  stream_ops: { fsync?(stream: { nfd?: number; node: unknown }): number };
}

/** PGlite's file system ignores `fsync`. This passes it on, so that a commit is on the disk when it returns. */
const durable: Extension = {
  name: "durable",
  async setup(_, options) {
    const passOnFsync = ({ NODEFS }: { NODEFS: NodeFileSystem }) => {
      NODEFS.stream_ops.fsync = ({ nfd, node }) => {
        if (nfd === undefined) flush(NODEFS.realPath(node));
        else fsyncSync(nfd);
        return 0;
      };
    };
    return { emscriptenOpts: { ...options, preRun: [...options.preRun, passOnFsync] } };
  },
};

// `-F` turns fsync off, and the default `fdatasync` never reaches the file system.
const START_PARAMETERS = [
  ...PGlite.defaultStartParams.filter((parameter) => parameter !== "-F"),
  ...["-c", "wal_sync_method=fsync"],
];

/** Builds the database beside its place and moves it in, so that a crash leaves all of it or none. */
async function create(data: string): Promise<void> {
  const draft = `${data}.draft`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  for (const name of readdirSync(draft, { recursive: true, encoding: "utf8" })) flush(join(draft, name));
  flush(draft);
  renameSync(draft, data);
  flush(dirname(data));
}

/** PGlite in `folder`, which is an absolute path. */
export async function openEmbedded(folder: string): Promise<Database> {
  const vacate = occupy(folder);
  const data = join(folder, "data");
  let pglite: PGlite;
  try {
    if (!existsSync(data)) await create(data);
    // Given a folder without this file, PGlite would start an empty database over what is left.
    if (!existsSync(join(data, "PG_VERSION"))) throw new Error("PG_VERSION is missing.");
    pglite = await PGlite.create(data, { startParams: START_PARAMETERS, extensions: { durable } });
  } catch (cause) {
    vacate();
    throw new CrossholdError(
      "INVALID_CONFIG",
      `The store in ${folder} cannot be opened. If the disk has room, it is damaged: move it away, and recover the swaps from the chains.`,
      { cause },
    );
  }

  let queries = 0;
  return {
    async query<Row>(sql: string, parameters: readonly unknown[] = []) {
      if (++queries % QUERIES_BETWEEN_UPKEEP === 0) {
        await pglite.exec("VACUUM");
        await pglite.exec("CHECKPOINT");
      }
      if (parameters.length > 0) return (await pglite.query<Row>(sql, [...parameters])).rows;
      try {
        return (await pglite.exec(sql)).flatMap((result) => result.rows as Row[]);
      } catch (error) {
        // A script that failed after its BEGIN would leave the one connection refusing everything.
        await pglite.exec("ROLLBACK");
        throw error;
      }
    },
    close: () => pglite.close().finally(vacate),
  };
}
