import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { defineConfig, type PlaywrightTestConfig } from "@playwright/test";
import { findFreePort } from "./lib/server/platform/database/embedded/ports";

/** The headless shell comes first, since it opens pages at far less cost. */
const BROWSERS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const BUILD_LIMIT_MS = 15 * 60_000;

/** Undefined leaves Playwright to use a browser of its own. */
function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = BROWSERS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM_PATH || candidates.find((file) => existsSync(file));
}

/** Test workers inherit this environment, and with it the way to the server's database. */
async function productionServer(): Promise<PlaywrightTestConfig["webServer"]> {
  const port = await findFreePort();
  const home = mkdtempSync(path.join(tmpdir(), "ballast-e2e-"));
  process.on("exit", () => rmSync(home, { recursive: true, force: true }));
  // Whatever the shell holds, a test must reach neither a real database nor a real mail server.
  for (const name of Object.keys(process.env)) {
    if (/^(BALLAST_(?!POSTGRES_BIN$).*|DATABASE_URL|SMTP_URL)$/.test(name))
      delete process.env[name];
  }
  Object.assign(process.env, {
    PORT: String(port),
    BALLAST_ENV_FILE: "none",
    BALLAST_HOME: home,
    E2E_BASE_URL: `http://localhost:${port}`,
  });
  return {
    command: "node bin/ballast.js start",
    url: `http://127.0.0.1:${port}/api/health`,
    timeout: BUILD_LIMIT_MS,
    gracefulShutdown: { signal: "SIGTERM", timeout: 20_000 },
  };
}

// To use a running server, set E2E_BASE_URL, and BALLAST_HOME or DATABASE_URL as that server has them.
const webServer = process.env.E2E_BASE_URL ? undefined : await productionServer();

export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "**/*.spec.ts",
  // One more than two cores, since a test often waits.
  workers: 3,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  webServer,
  use: {
    baseURL: process.env.E2E_BASE_URL,
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
