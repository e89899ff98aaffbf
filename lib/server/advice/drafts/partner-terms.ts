import type { Comparison } from "@/lib/advice/comparison";
import {
  partnerTermsSchema,
  type PartnerTerms,
  type Settlement,
} from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import type { PartnerTermsInput } from "@/lib/inputs/households";
import { describeVetoes, ownMixes } from "@/lib/presentation/household";
import { appraiseBeside } from "@/lib/server/advice/review/compare";
import { findReviewed, namesIn, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { found, type Actor } from "@/lib/server/platform/actor";
import { fromJson, toJson } from "@/lib/server/platform/database/client";
import { draftRecommendation } from "./draft-recommendation";
import { replaceRecommendation } from "./save-recommendation";

const EQUAL_SAY = [{ weight: 1 }, { weight: 1 }];

/** The compromise beside each partner's own mix. An override holds none, so it is worked out again. */
export async function getSettlement(
  detail: Recommended,
): Promise<{ settlement: Settlement; comparison: Comparison; terms: PartnerTerms[] }> {
  const { session, scenarioSet, recommendation } = detail;
  const { findings } = recommendation.findings.settlement
    ? recommendation
    : await draftRecommendation(session, scenarioSet, recommendation.findings.people);
  const settlement = found(findings.settlement, "compromise");
  const own = ownMixes(settlement, namesIn(detail));
  const comparison = await appraiseBeside(
    { ...detail, recommendation: { ...recommendation, weights: settlement.weights } },
    own,
  );
  comparison.appraisals[0].name = "The compromise";
  const terms = fromJson(partnerTermsSchema, session.partnerTerms);
  return { settlement, comparison, terms: terms.length > 0 ? terms : EQUAL_SAY };
}

/** Works the compromise out afresh, unless the vetoes leave no portfolio. */
export async function setPartnerTerms(
  actor: Actor,
  { terms, ...seen }: PartnerTermsInput,
): Promise<void> {
  const detail = await findReviewed(actor, seen);
  const { session, scenarioSet, recommendation } = detail;
  const draft = await draftRecommendation(session, scenarioSet, recommendation.findings.people, {
    terms,
  });
  if (found(draft.findings.settlement, "household").vetoesConflict) {
    throw new BallastError("infeasible", `${describeVetoes(namesIn(detail))} Raise one of them.`);
  }
  await replaceRecommendation(
    actor,
    session,
    { ...draft, scenarioSet, origin: "new_terms" },
    { partnerTerms: toJson(terms) },
  );
}
