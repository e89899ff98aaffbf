import type { Circumstances } from "@/lib/advice/circumstances";
import type { Topic } from "@/lib/advice/opening";
import { bestBy } from "@/lib/elicitation/best-by";
import type { Option } from "@/lib/elicitation/question";
import type { Move } from "@/lib/inputs/survey";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { payoffDistribution } from "@/lib/risk/payoff";
import { inner } from "@/lib/risk/vector";

/** A client with an entropic risk measure. */
export interface SimulatedClient {
  aversion: number;
  circumstances: Circumstances;
  replies?: Partial<Record<Topic, string>>;
}

const USUAL_REPLIES: Record<Topic, string> = {
  reading: "10",
  "reading-again": "25",
  scale: "no",
  law: "yes",
  willingness: "unsure",
  fall: "unsure",
  regret: "unsure",
  temperament: "unsure",
};

/** Lower is better. */
function expectedLoss(option: Option, aversion: number, amount: number): number {
  const { outcomes, probabilities } = payoffDistribution(option);
  return inner(
    probabilities,
    outcomes.map((outcome) => Math.exp((-aversion * outcome) / amount)),
  );
}

export function preferredSide(
  options: [Option, Option],
  aversion: number,
  amount: number,
): "first" | "second" {
  const [first, second] = options.map((option) => expectedLoss(option, aversion, amount));
  return first <= second ? "first" : "second";
}

/** What this client would do next, or null once the survey has nothing left to ask. */
export function simulatedMove(
  { revision, step, amount }: SurveyState,
  client: SimulatedClient,
): Move | null {
  switch (step.kind) {
    case "circumstances":
      return { type: "circumstances", revision, circumstances: client.circumstances };
    case "opening":
      return {
        type: "opening",
        revision,
        reply: { ...USUAL_REPLIES, ...client.replies }[step.question.topic],
      };
    case "comparison":
      return {
        type: "answer",
        revision,
        choice: preferredSide(step.options, client.aversion, amount),
      };
    case "finish": {
      const best =
        step.mixes &&
        bestBy(step.mixes, ({ option }) => -expectedLoss(option, client.aversion, amount));
      return { type: "finish", revision, pick: best?.kind };
    }
    default:
      return null;
  }
}
