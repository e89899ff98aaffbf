import { readFileSync } from "node:fs";
import { isBallastError } from "@/lib/errors";
import { readHistory } from "@/lib/reading/read-history";

export interface FileCost {
  /** The count of returns, or the message of a refusal. */
  outcome: number | string;
  seconds: number;
  megabytes: number;
}

const file = { name: "file", bytes: readFileSync(process.argv[2]) };
const before = process.cpuUsage();
const outcome = await readHistory([file]).then(
  ({ history }) => history.assets.length * history.dates.length,
  (error: unknown) => {
    if (isBallastError(error)) return error.message;
    throw error;
  },
);
const { user, system } = process.cpuUsage(before);
const cost: FileCost = {
  outcome,
  seconds: (user + system) / 1e6,
  megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
};
console.log(JSON.stringify(cost));
