// Stand-ins for what Windows and macOS do. They show Ballast's side of it, and no more.
import fs from "node:fs";
import path from "node:path";
import { jest } from "@jest/globals";
import { handOver, runOnData } from "@/lib/server/platform/database/embedded/account";
import { createFolderOnce } from "@/lib/server/platform/database/embedded/create-folder";
import { isPostgres } from "@/lib/server/platform/database/embedded/processes";
import { scratchFolder } from "../../../support/postgres";

const { PATH } = process.env;
afterEach(() => {
  process.env.PATH = PATH;
  jest.restoreAllMocks();
});

test.each([
  ["darwin", "ps", "echo 'Ss   postgres        '", true],
  ["darwin", "ps", "echo 'S    Safari          '", false],
  ["darwin", "ps", "echo 'Z    postgres        '", false],
  ["darwin", "ps", "exit 1", false],
  ["darwin", "no-ps", "", true],
  ["win32", "tasklist", `echo '"postgres.exe","4312","Console","1","21,004 K"'`, true],
  ["win32", "tasklist", `echo '"EXCEL.EXE","4312","Console","1","90,112 K"'`, false],
  ["win32", "tasklist", "echo 'INFORMATION: Es werden keine Aufgaben ausgeführt.'", false],
  ["win32", "tasklist", "echo 'ERROR: Access denied' >&2", true],
])("on %s, when %s does `%s`, a live pid is Postgres: %s", (platform, name, script, expected) => {
  process.env.PATH = scratchFolder();
  fs.writeFileSync(path.join(process.env.PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  expect(isPostgres(process.pid, platform)).toBe(expected);
});

test.each([
  [0, undefined],
  [1, "Postgres's sh failed: no room"],
])(
  "does not wait for a server that holds the pipes of its starter (status %i)",
  async (status, message) => {
    const data = scratchFolder();
    handOver(data);
    const script = `/bin/sleep 600 & echo $! > pid; echo no room >&2; exit ${status}`;
    const failure = await runOnData("/bin/sh", data, ["-c", script]).catch((error) => error);
    const wasRunning = process.kill(Number(fs.readFileSync(path.join(data, "pid"), "utf8")));
    expect([wasRunning, failure?.message]).toEqual([true, message]);
  },
);

test("waits for a new folder that a virus scanner holds", async () => {
  const folder = path.join(scratchFolder(), "programs");
  jest.spyOn(fs, "renameSync").mockImplementationOnce(() => {
    throw Object.assign(new Error("held"), { code: "EPERM" });
  });
  await createFolderOnce(folder, (draft) => fs.writeFileSync(path.join(draft, "a"), ""));
  expect(fs.readdirSync(folder)).toEqual(["a"]);
});
