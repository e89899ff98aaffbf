import { ENGINE_VERSION } from "@/lib/robust/version";

export { advise } from "@/lib/advice/advise";
export { findClosingOffers } from "@/lib/advice/closing-mixes";
export { findFirstOffers } from "@/lib/advice/first-closing";
export { nextQuestion } from "@/lib/exact-survey/next-question";
export { prepareSurvey } from "@/lib/exact-survey/prepare-survey";
export { aversionPath } from "@/lib/profile/aversion-path";
export { nextProfileQuestion } from "@/lib/profile/next-question";

export function engineVersion(): string {
  return ENGINE_VERSION;
}
