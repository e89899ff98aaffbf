/** One line of the table that `npm run bench` prints. */
export interface Finding {
  work: string;
  measured: string;
  target: string;
  met: boolean;
}

export interface Benchmark {
  /** Selects it on the command line. */
  name: string;
  /** The real data that it can take, by the name to look for in a folder. */
  fileName?: string;
  /** Without a file, the data is seeded and synthetic. */
  run(file?: string): Finding[] | Promise<Finding[]>;
}

/** Seconds of CPU time, which other work on the machine disturbs less than it does the clock. */
export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, seconds: (user + system) / 1e6 };
}

/** The median of several runs, after one that lets the JIT compiler settle. */
export function medianSeconds(work: () => unknown, runs = 5): number {
  work();
  const times = Array.from({ length: runs }, () => timed(work).seconds);
  return times.sort((a, b) => a - b)[runs >> 1];
}

export function formatSeconds(seconds: number): string {
  return seconds < 1
    ? `${Number((seconds * 1000).toPrecision(2))} ms`
    : `${Number(seconds.toPrecision(3))} s`;
}
