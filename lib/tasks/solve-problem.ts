import { z } from "zod";
import { parse } from "@/lib/parse";
import { solveRobust } from "./robust";
import { assertWithinLimits, robustProblemSchema } from "./schemas";

const TASKS = {
  robust: (input: unknown) => solveRobust(parse(robustProblemSchema, input)),
};

type Task = keyof typeof TASKS;

const names = Object.keys(TASKS) as Task[];
const taskSchema = z.object(
  { task: z.enum(names, `must be one of ${names.join(", ")}`) },
  "A problem must be a JSON object.",
);

/** Checks a problem from outside, and solves it. */
export function solveProblem(input: unknown): ReturnType<(typeof TASKS)[Task]> {
  const { task } = parse(taskSchema, input);
  assertWithinLimits(input);
  return TASKS[task](input);
}
