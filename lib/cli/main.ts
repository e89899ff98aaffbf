import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { reportFailure, UsageError } from "./failure";

const HELP = `Ballast turns 10 to 14 choices between risky payoffs into a client's own portfolio.

Usage: ballast COMMAND

  start [--web-only]      Serve the app, and run its jobs unless --web-only is given
  worker                  Run jobs only
  solve FILE              Solve each JSON problem in it (- reads standard input)
  inspect FILE… [--json]  Say what Ballast understands of market files, or --positions
  backup FILE [--force]   Save everything to FILE (--force replaces the file)
  restore FILE [--force]  Load a backup (--force replaces the data that is there)
  reset-password EMAIL    Print a link that lets an advisor choose a new password
  reset-two-factor EMAIL  Switch off two-factor sign-in for an advisor who is locked out
  set-owner EMAIL         Make an advisor the owner of their firm
  new-firm                Print a one-time link that creates another firm
  --help, --version

Settings are environment variables, or lines in the file that BALLAST_ENV_FILE names.
The common ones:

  PORT                    Where to listen (3000)
  BALLAST_URL             The address that people use (http://localhost:PORT)
  BALLAST_HOME            The folder of the embedded database and the generated secret
  DATABASE_URL            A Postgres to use instead of the embedded one

docs/operating.md has them all.`;

/** Reads a command's one operand, if it takes any, and its one switch, if it has any. */
function read(args: string[], takes: { operand?: string; flag?: string }): [string, boolean] {
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: takes.operand !== undefined,
    options: takes.flag ? { [takes.flag]: { type: "boolean" } } : {},
  });
  if (takes.operand && positionals.length !== 1) throw new UsageError(`Give one ${takes.operand}.`);
  return [positionals[0], Object.keys(values).length > 0];
}

/** Each command is imported when it is called, so that `solve` loads no database or web server. */
async function run(command: string, args: string[]): Promise<number | void> {
  switch (command) {
    case "start": {
      const [, webOnly] = read(args, { flag: "web-only" });
      return (await import("./start")).start({ webOnly });
    }
    case "worker":
      read(args, {});
      return (await import("./worker")).worker();
    case "solve": {
      const [file] = read(args, { operand: "FILE" });
      return (await import("./solve")).solve(file);
    }
    case "inspect":
      return (await import("./inspect")).inspect(args);
    case "backup":
    case "restore": {
      const [file, force] = read(args, { operand: "FILE", flag: "force" });
      return (await import("./backup"))[command](file, force);
    }
    case "reset-password": {
      const [email] = read(args, { operand: "EMAIL" });
      return (await import("./identity")).resetPassword(email);
    }
    case "reset-two-factor": {
      const [email] = read(args, { operand: "EMAIL" });
      return (await import("./identity")).resetTwoFactor(email);
    }
    case "set-owner": {
      const [email] = read(args, { operand: "EMAIL" });
      return (await import("./identity")).setOwner(email);
    }
    case "new-firm":
      read(args, {});
      return (await import("./identity")).newFirm();
    default:
      throw new UsageError(`There is no command "${command}".`);
  }
}

function version(): string {
  // This file is two folders deep both as source and as a bundle.
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

/** Returns the exit status. */
export async function main([command = "help", ...args]: string[]): Promise<number> {
  const isHelp = (word: string): boolean => word === "--help" || word === "-h";
  // `inspect` explains its own flags.
  if (command === "help" || isHelp(command) || (command !== "inspect" && args.some(isHelp))) {
    console.log(HELP);
    return 0;
  }
  if (command === "--version" || command === "-v") {
    console.log(version());
    return 0;
  }
  return run(command, args).then((status) => status ?? 0, reportFailure);
}
