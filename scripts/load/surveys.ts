import { setTimeout as sleep } from "node:timers/promises";
import { quantile, toDistribution } from "@/lib/risk/distribution";
import { answerOverHttp, type Exchange } from "../live/answer-over-http";
import type { Invited } from "../live/clients";

export interface SurveyLoad {
  errors: number;
  /** Milliseconds, at a level such as 0.95. */
  nextQuestion: (level: number) => number;
  result: (level: number) => number;
}

export const THINK_MS = 5000;

/** Everyone opens their link within one thinking time, and then answers to the end. */
export async function runSurveys(url: string, invited: Invited[]): Promise<SurveyLoad> {
  const waits: Partial<Record<Exchange["reply"]["survey"]["step"]["kind"], number[]>> = {};
  let errors = 0;
  await Promise.all(
    invited.map(async (each, k) => {
      await sleep((THINK_MS * k) / invited.length);
      const page = await fetch(`${url}/survey/${each.token}`);
      await page.text();
      const last = await answerOverHttp(each, {
        server: () => url,
        thinkMs: () => THINK_MS,
        onExchange: ({ reply, milliseconds }) =>
          (waits[reply.survey.step.kind] ??= []).push(milliseconds),
        onFailure: () => errors++,
      });
      if (!page.ok || last.step.kind !== "result") errors++;
    }),
  );
  const quantileOf =
    (times: number[] = []) =>
    (level: number) =>
      quantile(toDistribution(times), level);
  return { errors, nextQuestion: quantileOf(waits.comparison), result: quantileOf(waits.result) };
}
