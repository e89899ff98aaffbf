import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { openCluster, serverPid } from "@/lib/server/platform/database/embedded/cluster";
import { findFreePort } from "@/lib/server/platform/database/embedded/ports";
import { openEmbeddedPostgres } from "@/lib/server/platform/database/embedded/server";
import { eventually, query, scratchFolder } from "../../../support/postgres";

// Only its owner can enter this folder, which is the hard case when the tests run as root.
const home = scratchFolder();
const pid = async (folder = home) => serverPid(await openCluster(folder));
const notes = (url) => query(url, "SELECT * FROM note");

async function withServer(work, folder = home) {
  const server = await openEmbeddedPostgres(folder);
  try {
    await work(server.url);
  } finally {
    await server.close();
  }
}

beforeAll(() => withServer((url) => query(url, "CREATE TABLE note AS SELECT 1 AS id")));

test("is shared by those who open it at once, and stops when the last one leaves", async () => {
  const [first, second] = await Promise.all([1, 2].map(() => openEmbeddedPostgres(home)));
  const started = await pid();
  await first.close();
  expect(await pid()).toBe(started);
  expect(await notes(second.url)).toEqual([{ id: 1 }]);
  await second.close();
  expect(await pid()).toBeNull();
});

test("listens on loopback only and wants its password", () =>
  withServer(async (url) => {
    expect(await query(url, "SHOW listen_addresses")).toEqual([{ listen_addresses: "127.0.0.1" }]);
    const guess = Object.assign(new URL(url), { password: "guess" }).href;
    await expect(notes(guess)).rejects.toThrow("password authentication failed");
  }));

test("comes back by itself after kill -9", () =>
  withServer(async (url) => {
    const killed = await pid();
    process.kill(killed, "SIGKILL");
    expect(await eventually(() => notes(url))).toEqual([{ id: 1 }]);
    expect(await pid()).not.toBe(killed);
  }));

test("starts though its old pid and its port now belong to something else", async () => {
  let port;
  await withServer((url) => (port = Number(new URL(url).port)));
  fs.writeFileSync(path.join(home, "database", "postmaster.pid"), `${process.pid}\n`);
  const squatter = createServer().listen(port, "127.0.0.1");
  await once(squatter, "listening");
  await withServer(async (url) => expect(await notes(url)).toEqual([{ id: 1 }])).finally(() =>
    squatter.close(),
  );
});

test("starts though its old pid now belongs to another Postgres", async () => {
  const other = scratchFolder();
  fs.cpSync(path.join(home, "database"), path.join(other, "database"), { recursive: true });
  await withServer(async (otherUrl) => {
    const anHourAgo = Math.round(Date.now() / 1000) - 3600;
    const lines = [await pid(other), home, anHourAgo, await findFreePort()];
    fs.writeFileSync(path.join(home, "database", "postmaster.pid"), `${lines.join("\n")}\n`);
    await withServer((url) => expect(url).not.toBe(otherUrl));
    expect(await notes(otherUrl)).toEqual([{ id: 1 }]);
  }, other);
});

test("keeps the pid file of a server that has run for long", () =>
  withServer(async (url) => {
    const running = await pid();
    const file = path.join(home, "database", "postmaster.pid");
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").split("\n").with(2, "1").join("\n"));
    await withServer((second) => expect(second).toBe(url));
    expect(await pid()).toBe(running);
  }));

test("finds a running server though a rival start has recorded another port", () =>
  withServer(async (url) => {
    const file = path.join(home, "database", "ballast.json");
    fs.writeFileSync(
      file,
      JSON.stringify({ ...JSON.parse(fs.readFileSync(file, "utf8")), port: 1 }),
    );
    await withServer((second) => expect(second).toBe(url));
  }));

test("does not take a copy of a running folder for the original", () =>
  withServer(async (url) => {
    const copy = scratchFolder();
    fs.cpSync(path.join(home, "database"), path.join(copy, "database"), { recursive: true });
    await withServer((copyUrl) => query(copyUrl, "DELETE FROM note"), copy);
    expect(await notes(url)).toEqual([{ id: 1 }]);
  }));

describe("with BALLAST_POSTGRES_BIN", () => {
  const before = process.env.BALLAST_POSTGRES_BIN ?? "";
  afterEach(() => (process.env.BALLAST_POSTGRES_BIN = before));

  test("runs those programs, and copies none", async () => {
    const { programs } = await openCluster(home);
    process.env.BALLAST_POSTGRES_BIN = programs;
    const fresh = scratchFolder();
    await withServer(
      async (url) => expect(await query(url, "SELECT 1 AS id")).toHaveLength(1),
      fresh,
    );
    expect((await openCluster(fresh)).programs).toBe(programs);
    expect(fs.readdirSync(fresh).filter((name) => name.startsWith("postgres-"))).toEqual([]);
  });

  test("names a folder that lacks them, before it creates anything", async () => {
    const empty = (process.env.BALLAST_POSTGRES_BIN = scratchFolder());
    await expect(openCluster(empty)).rejects.toThrow(
      `BALLAST_POSTGRES_BIN: ${empty} has no initdb`,
    );
    expect(fs.readdirSync(empty)).toEqual([]);
  });
});
