import type { ReactNode } from "react";
import { WorthChart } from "@/components/charts/worth-chart";
import { Card, Disclosure, Facts } from "@/components/ui/layout";
import { Table } from "@/components/ui/table";
import { POOLED_STEP } from "@/lib/profile/summary";
import { isPooled } from "@/lib/advice/pooled";
import type { Finding } from "@/lib/advice/recommendation";
import { count, gain, money } from "@/lib/locale/formats";
import { evidenceOf } from "@/lib/presentation/comfort";
import { valuedLotteries } from "@/lib/presentation/implied-worth";
import { setOf } from "@/lib/presentation/survey-design";
import type { ProfileSummary } from "@/lib/profile/summary";

const REPEAT: Record<Finding["review"]["repeat"], string> = {
  agreed: "Same answer both times",
  disagreed: "A different answer the second time",
  unsure: "Not sure",
  not_asked: "Not asked",
};

const STEADINESS: Record<ProfileSummary["steadiness"], string> = {
  steady: "They answered very steadily",
  ordinary: "They answered about as steadily as most people",
  unsteady: "They answered too unsteadily to act on",
};

function lead(finding: Finding, hasLotteries: boolean): string {
  const { profile } = finding;
  const from = evidenceOf(finding);
  if (isPooled(finding) && (from === null || from === "words"))
    return "They decided no choice, so the dots show only what Ballast assumes until someone does.";
  if (profile && isPooled(finding)) {
    const slips =
      profile.slips.length === 0
        ? "no answer is taken as a slip"
        : `${count(profile.slips.length, "answer is taken as a slip", "answers are taken as slips")}`;
    return `${STEADINESS[profile.steadiness]}, and ${slips}. Each dot is a mix. The further it lies below the dashed line, the more its risk bothers them.`;
  }
  return hasLotteries
    ? "Each dot is a gamble that the client saw. The further it lies below the dashed line, the more its risk may bother them. One that they turned down lies low, since we cannot tell how much they like it."
    : "Nothing yet: none of their answers says how they feel about a gamble.";
}

export function CalibrationCard({
  finding,
  currency,
}: {
  finding: Finding;
  currency: string;
}): ReactNode {
  const { calibration, answerSteps, review } = finding;
  const lotteries = valuedLotteries(finding);
  const pooled = isPooled(finding);
  const figure = (value: number): string => gain(value, currency);
  return (
    <Card title="What the choices imply" lead={lead(finding, lotteries.length > 0)}>
      {lotteries.length > 0 && (
        <WorthChart lotteries={lotteries} currency={currency} pooled={pooled} />
      )}
      <Disclosure summary="The calibration">
        <p>
          {pooled &&
            "The profile's certainty equivalents for the mixes above go in as answers, with the client's own that it upholds and any that an advisor entered. "}
          The δ-calibration program finds, for every payoff, the lowest certainty equivalent (−δ)
          that any risk measure consistent with the answers can give it.
        </p>
        <Facts
          facts={[
            ["Risk measures considered", setOf(calibration.axioms).name],
            ["Inconsistency (ε)", money(Math.ceil(calibration.inconsistency), currency)],
            ...(finding.survey === "standard"
              ? []
              : [["Repeated choice", REPEAT[review.repeat]] satisfies [string, string]]),
          ]}
        />
        <Table
          caption="Calibrated values"
          rows={calibration.answerValues}
          columns={[
            {
              header: "Choice",
              cell: (_, answer) =>
                answerSteps[answer] === POOLED_STEP ? "Pooled" : answerSteps[answer] + 1,
            },
            {
              header: "Least worth of the preferred option",
              numeric: true,
              cell: ([value]) => figure(value),
            },
            {
              header: "Least worth of the other",
              numeric: true,
              cell: ([, value]) => figure(value),
            },
          ]}
        />
      </Disclosure>
    </Card>
  );
}
