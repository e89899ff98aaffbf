import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";

const BALLAST = path.resolve(import.meta.dirname, "../../../bin/ballast.js");

/** Runs the command against the database of the server under test, and returns its output. */
export async function ballast(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, [BALLAST, ...args], {
    env: { ...process.env, BALLAST_URL: process.env.E2E_BASE_URL },
  });
  return stdout.trim();
}

/** A one-time link to the page that creates a firm and its first account. */
export const newFirmLink = () => ballast("new-firm");
