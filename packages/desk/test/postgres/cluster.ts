import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import pg from "pg";
import { vi } from "vitest";

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = "/usr/lib/postgresql";

function program(name) {
  const versions = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin"))
    : [];
  const found = [...process.env.PATH.split(delimiter), ...versions]
    .map((bin) => join(bin, name))
    .find(existsSync);
  if (!found)
    throw new Error(`PostgreSQL's ${name} was not found. Install PostgreSQL, or put it on the PATH.`);
  return found;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid() !== 0) return { uid: process.getuid(), gid: process.getgid() };
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a PostgreSQL of the test's own, in a temporary folder, on 127.0.0.1. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), "crosshold-postgres-"));
  const options = { ...owner(), cwd: folder };
  const password = randomBytes(12).toString("hex");
  writeFileSync(join(folder, "password"), password);
  for (const name of ["", "password"]) chownSync(join(folder, name), options.uid, options.gid);
  const flags = "-D data -U desk -A scram-sha-256 --pwfile password -E UTF8 --no-locale --no-sync";
  execFileSync(program("initdb"), flags.split(" "), options);

  const port = await freePort();
  const settings = `-D data -h 127.0.0.1 -p ${port} -c unix_socket_directories=`;
  const server = spawn(program("postgres"), settings.split(" "), { ...options, stdio: "ignore" });
  const exit = once(server, "exit");
  const url = (database) => `postgres://desk:${password}@127.0.0.1:${port}/${database}`;

  async function query(sql) {
    const client = new pg.Client(url("postgres"));
    await client.connect();
    return (await client.query(sql).finally(() => client.end())).rows;
  }

  async function stop() {
    server.kill("SIGINT");
    await exit;
    rmSync(folder, { recursive: true, force: true });
  }

  await vi.waitFor(() => query("SELECT"), 60_000).catch((error) => stop().then(() => Promise.reject(error)));
  let databases = 0;
  return {
    password,
    url,
    query,
    stop,
    async newDatabase() {
      const name = `desk_${databases++}`;
      await query(`CREATE DATABASE ${name}`);
      return url(name);
    },
  };
}
