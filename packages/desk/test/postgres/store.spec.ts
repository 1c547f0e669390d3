import { inspect } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openStore } from "../../src/store/index.js";
import { record, schedule, take, testStore, until } from "../store-behaviour.js";
import { startCluster } from "./cluster.js";

let cluster;
beforeAll(async () => {
  cluster = await startCluster();
});
afterAll(() => cluster?.stop());

const closeAll = (stores) => Promise.all(stores.map((store) => store.close()));

async function openWorkers(count) {
  const url = await cluster.newDatabase();
  return Promise.all(Array.from({ length: count }, () => openStore(url)));
}

describe("a store on a server", () => {
  let stores;
  beforeAll(async () => {
    stores = await openWorkers(2);
  });
  afterAll(() => closeAll(stores));
  testStore(() => stores);
});

test("workers that start together on an empty database all get passes", async () => {
  const stores = await openWorkers(6);
  onTestFinished(() => closeAll(stores));
  for (let index = 0; index < 50; index++) await stores[0].insert(record(`swap ${index}`));
  const busy = new Set();
  const schedules = stores.map((store) => schedule(store, async () => busy.add(store)));
  await until(() => expect(busy.size).toBe(6));
  expect(schedules.flatMap(({ errors }) => errors)).toEqual([]);
});

test("a worker that waits for a lock gets it before its holder's next caller", async () => {
  const [one, two] = await openWorkers(2);
  onTestFinished(() => closeAll([one, two]));
  const order = [];
  const { release } = await take(one, "signer");
  const turns = [one, two].map((store) => store.lock("signer", async () => order.push(store)));
  await until(async () =>
    expect(await cluster.query("SELECT FROM pg_locks WHERE NOT granted")).toHaveLength(1),
  );
  await Promise.all([release(), ...turns]);
  expect(order.indexOf(two)).toBe(0);
});

test("a worker whose connections are cut is told that its locks are lost, and carries on", async () => {
  const [one, two] = await openWorkers(2);
  onTestFinished(() => closeAll([one, two]));
  await one.insert(record("swap"));
  let passes = 0;
  schedule(one, (id) => one.tryLock(id, async () => passes++));
  await until(() => expect(passes).toBeGreaterThan(0));
  const { lost, release } = await take(one, "signer");

  await cluster.query("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname LIKE 'desk%'");
  await until(() => expect(lost.reason).toMatchObject({ code: "NETWORK" }));
  await until(async () => expect(await two.tryLock("signer", async () => "taken")).toBe("taken"));
  await release();
  passes = 0;
  await until(() => expect(passes).toBeGreaterThan(1));
});

test("a failure to connect says why, and never shows the password", async () => {
  async function expectRefusal(url, code, why) {
    const error = await openStore(url).catch((error) => error);
    expect(error).toMatchObject({ code, message: expect.stringContaining(why) });
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(cluster.password);
  }
  await expectRefusal(cluster.url("absent"), "INVALID_CONFIG", "does not exist");
  await expectRefusal(cluster.url("postgres").replace("@", "x@"), "INVALID_CONFIG", "authentication failed");
  await cluster.stop();
  await expectRefusal(cluster.url("postgres"), "NETWORK", "ECONNREFUSED");
});
