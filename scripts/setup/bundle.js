import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { root } from "./steps.js";

/** Split, so that only a thread that makes a report loads the PDF library. */
export const SOLVER_WORKER = {
  entryPoints: { "solver-worker": "lib/server/platform/solver/worker.ts" },
  outdir: "dist",
  chunkNames: "solver/[name]-[hash]",
  splitting: true,
};

/** Split, so that each command loads only the packages that it uses. */
export const COMMAND_LINE = {
  entryPoints: ["lib/cli/main.ts"],
  outdir: "dist/cli",
  splitting: true,
};

/** A running server may load a bundle at any moment, so it must never see half of one. */
const writeAtomically = {
  name: "write-atomically",
  setup(build) {
    build.onEnd(({ outputFiles = [] }) => {
      // Chunks come after their entry in the list, and must be on disk before it.
      for (const { path: file, contents } of outputFiles.toReversed()) {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(`${file}.${process.pid}`, contents);
        fs.renameSync(`${file}.${process.pid}`, file);
      }
    });
  },
};

const COMMON = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  // Node 20 has them from 20.10, and refuses a JSON import without one.
  supported: { "import-attributes": true },
  packages: "external",
  write: false,
  plugins: [writeAtomically],
};

export async function bundle(target) {
  await esbuild.build({ ...COMMON, ...target });
}

export async function watch(target) {
  const context = await esbuild.context({ ...COMMON, ...target });
  await context.watch();
}
