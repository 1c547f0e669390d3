import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { openEmbedded } from "../src/store/embedded.js";
import { openStore } from "../src/store/index.js";
import { record, testStore, until } from "./store-behaviour.js";
import { emptyStore } from "./store-template.js";

function newFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), "crosshold-store-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** Another process, which opens the store, inserts a swap, prints, and stays. */
function startHolder(folder) {
  const script = `
    const { openStore } = await import(process.argv[1]);
    await (await openStore(process.argv[2])).insert(${JSON.stringify(record("kept"))});
    console.log("inserted");
    process.stdin.resume();`;
  const module = new URL("../dist/src/store/index.js", import.meta.url).href;
  const child = spawn(process.execPath, ["--input-type=module", "-e", script, module, folder]);
  const exit = once(child, "exit");
  const kill = () => {
    child.kill("SIGKILL");
    return exit;
  };
  onTestFinished(kill);
  return { inserted: once(child.stdout, "data"), kill };
}

describe("an open embedded store", () => {
  let folder;
  let store;
  beforeAll(async () => {
    folder = await emptyStore();
    fs.chmodSync(folder, 0o755);
    store = await openStore(folder);
  });
  afterAll(() => store.close());

  testStore(() => [store, store]);

  test("is private, and refuses a second desk in the same process", async () => {
    expect(fs.statSync(folder).mode & 0o777).toBe(0o700);
    await expect(openStore(folder)).rejects.toThrow("in use by another desk");
  });

  test("flushes a write to the disk before it returns", async () => {
    const fsync = vi.spyOn(fs, "fsyncSync");
    syncBuiltinESMExports();
    onTestFinished(() => {
      fsync.mockRestore();
      syncBuiltinESMExports();
    });
    await store.insert(record("flushed", "completed"));
    const log = join(folder, "data", "pg_wal");
    const logFiles = fs.readdirSync(log).map((name) => fs.statSync(join(log, name)).ino);
    expect(logFiles).toContain(fs.fstatSync(fsync.mock.lastCall[0]).ino);
  });

  test("ends its schedule when closed, and refuses from then on", async () => {
    const signal = new AbortController().signal;
    const done = store.schedule({ pass: async () => {}, interval: 20, signal, onError: expect.unreachable });
    await Promise.all([store.close(), done]);
    await expect(store.list()).rejects.toMatchObject({ code: "CLOSED" });
    await expect(store.tryLock("any", async () => {})).rejects.toMatchObject({ code: "CLOSED" });
  });
});

test("an embedded store is one process's, and survives SIGKILL during its creation and after a write", async () => {
  const folder = newFolder();
  const creator = startHolder(folder);
  await until(() => expect(fs.existsSync(join(folder, "data.draft", "PG_VERSION"))).toBe(true));
  await creator.kill();

  const writer = startHolder(folder);
  await writer.inserted;
  await expect(openStore(folder)).rejects.toMatchObject({ code: "INVALID_STATE" });
  await writer.kill();

  const store = await openStore(folder);
  expect(await store.list()).toEqual([record("kept")]);
  await store.close();
});

test("a newer schema is refused, and the folder is left free", async () => {
  const folder = await emptyStore();
  const database = await openEmbedded(folder);
  await database.query("INSERT INTO crosshold.migrations VALUES (99)");
  await database.close();
  await expect(openStore(folder)).rejects.toThrow(/schema is version 99.*Upgrade/);
  fs.rmSync(join(folder, "data", "PG_VERSION"));
  await expect(openStore(folder)).rejects.toThrow("damaged");
});

test("a folder that holds other files, or a file, is left alone", async () => {
  const folder = newFolder();
  fs.writeFileSync(join(folder, "notes"), "");
  for (const location of [folder, join(folder, "notes")]) {
    await expect(openStore(location)).rejects.toMatchObject({ code: "INVALID_CONFIG" });
  }
  expect(fs.readdirSync(folder)).toEqual(["notes"]);
});

test.each([
  "",
  "mysql://desk:hunter2@127.0.0.1/desk",
  "postgres:/desk:hunter2@127.0.0.1/desk",
  "desk:hunter2@127.0.0.1/desk",
  "host=127.0.0.1 password=hunter2",
  "postgres://desk:hunter2/x@127.0.0.1/desk",
])("%j is refused as a store, and not repeated", async (location) => {
  const error = await openStore(location).catch((error) => error);
  expect(error).toMatchObject({ code: "INVALID_CONFIG", message: expect.not.stringContaining("hunter2") });
  expect(error.cause).toBeUndefined();
});
