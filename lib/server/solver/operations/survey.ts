import { ENGINE_VERSION } from "@/lib/robust/version";

export { nextQuestion } from "@/lib/elicitation/next-question";
export { prepareSurvey } from "@/lib/elicitation/prepare-survey";

export function engineVersion(): string {
  return ENGINE_VERSION;
}
