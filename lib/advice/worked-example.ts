// The survey page loads this file, so it imports no schema.
import type { Lottery } from "@/lib/exact-survey/plan";
import { spokenFigure } from "@/lib/format/money";

export function lottery(amount: number, returns: number[], probabilities: number[]): Lottery {
  return { outcomes: returns.map((share) => spokenFigure(share * amount)), probabilities };
}

export function workedExample(amount: number): Lottery {
  return lottery(amount, [-0.08, 0.04, 0.16], [0.2, 0.5, 0.3]);
}
