// npm runs this for `npm pack` and for an install from a git URL, which both need the build.
// It also runs it for `npm ci` in a checkout, which should not wait for one.
import { realpathSync } from "node:fs";
import { build, generate, install, root } from "./steps.js";

const { npm_command: command, npm_config_local_prefix: project = root } = process.env;
const isPackaging = command === "pack" || command === "publish" || realpathSync(project) !== root;

if (isPackaging) {
  install();
  await generate();
  await build();
}
