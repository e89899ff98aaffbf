import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { answersBenchmark } from "./answers";
import type { Benchmark, Finding } from "./benchmark";
import { largeBenchmark, scalingBenchmark } from "./large";
import { memoryBenchmark } from "./memory";
import { opinionsBenchmark, stackedBenchmark } from "./pessimistic";
import { printedBenchmark } from "./printed";
import { questionBenchmark } from "./question";
import { wideBenchmark } from "./wide";

const BENCHMARKS: Benchmark[] = [
  printedBenchmark,
  wideBenchmark,
  largeBenchmark,
  scalingBenchmark,
  answersBenchmark,
  questionBenchmark,
  memoryBenchmark,
  stackedBenchmark,
  opinionsBenchmark,
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { data: { type: "string" }, json: { type: "boolean" } },
});

function named(name: string): Benchmark {
  const benchmark = BENCHMARKS.find((known) => known.name === name);
  if (benchmark) return benchmark;
  const names = BENCHMARKS.map((known) => known.name).join(", ");
  console.error(`There is no benchmark "${name}". Choose from ${names}.`);
  process.exit(2);
}

/** In a process of its own, so that no benchmark inherits another's memory or garbage. */
function runApart({ name }: Benchmark): Finding[] {
  const data = values.data === undefined ? [] : ["--data", values.data];
  const args = [...process.execArgv, "--expose-gc", process.argv[1], name, "--json", ...data];
  try {
    const stdio = ["ignore", "pipe", "inherit"] as const;
    return JSON.parse(
      execFileSync(process.execPath, args, { stdio: [...stdio], encoding: "utf8" }),
    );
  } catch {
    return [{ work: name, measured: "failed", target: "", met: false }];
  }
}

const chosen = positionals.length > 0 ? positionals.map(named) : BENCHMARKS;
if (values.json) {
  for (const { run } of chosen) console.log(JSON.stringify(await run({ data: values.data })));
} else {
  console.log("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |");
  for (const benchmark of chosen) {
    for (const { work, measured, target, met } of runApart(benchmark)) {
      console.log(`| ${work} | ${measured} | ${target} | ${met ? "yes" : "no"} |`);
      if (!met) process.exitCode = 1;
    }
  }
}
