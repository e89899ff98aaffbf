// Usage: node scripts/setup/main.js STEP…   Each step is skipped when its work is up to date.
import { build, bundleSolver, generate, install } from "./steps.js";

const STEPS = { install, generate, solver: bundleSolver, build };

for (const name of process.argv.slice(2)) await STEPS[name]();
