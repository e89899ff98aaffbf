import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Only a folder: the first test that needs Postgres creates it there, and the rest share it. */
export default function setUp() {
  process.env.BALLAST_TEST_HOME = mkdtempSync(path.join(tmpdir(), "ballast-test-"));
}
