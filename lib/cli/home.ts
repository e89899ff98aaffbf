import fs from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { BallastError } from "@/lib/errors";

export function homePath(): string {
  return path.resolve(process.env.BALLAST_HOME || path.join(homedir(), ".ballast"));
}

/** The folder of the embedded database and the generated secret, created if it is missing. */
export function openHome(): string {
  const home = homePath();
  try {
    fs.mkdirSync(home, { recursive: true, mode: 0o711 });
    fs.accessSync(home, fs.constants.W_OK);
  } catch {
    throw new BallastError("invalid_input", `BALLAST_HOME: cannot write to the folder ${home}`);
  }
  return home;
}
