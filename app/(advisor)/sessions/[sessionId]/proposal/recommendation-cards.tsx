import type { ReactNode } from "react";
import { Allocation } from "@/components/result/allocation";
import { FallsCard } from "@/components/result/falls-card";
import { OutcomeRange } from "@/components/result/outcome-range";
import { RiskCard } from "@/components/result/risk-card";
import { DownloadLink } from "@/components/ui/button";
import { Card, Disclosure, Facts } from "@/components/ui/layout";
import { bearableLossOf } from "@/lib/advice/afford";
import type { Recommendation } from "@/lib/advice/recommendation";
import { count, gain, moment } from "@/lib/locale/formats";
import { comfortOf } from "@/lib/presentation/comfort";
import { ORIGINS } from "@/lib/presentation/overview";
import { describeGap } from "@/lib/presentation/reason";
import { certaintyOf, resultView } from "@/lib/presentation/result";
import { riskSummary } from "@/lib/presentation/risk";
import { describeWorth } from "@/lib/presentation/worth";
import type { Respondent } from "@/lib/server/clients/sessions/get-session";
import { ModelNotice } from "./model-notice";

export function RecommendationCards({
  recommendation,
  respondents,
}: {
  recommendation: Recommendation;
  respondents: Respondent[];
}): ReactNode {
  const { id, findings, currency, scenarioSet, engineVersion, createdAt, origin } = recommendation;
  const result = resultView(recommendation, findings.people[0].sessionId);
  const people = findings.people.flatMap((person) =>
    respondents
      .filter(({ session }) => session.id === person.sessionId)
      .map(({ session }) => ({
        ...person,
        session,
        name: session.client.name,
        comfort: comfortOf(person),
      })),
  );
  return (
    <>
      <Card title="The mix" lead={ORIGINS[origin]}>
        <Allocation lines={result.investments} currency={currency} />
        {findings.model?.funds && (
          <Disclosure summary="What these funds hold">
            <Allocation lines={result.lines} currency={currency} />
          </Disclosure>
        )}
        <ModelNotice recommendation={recommendation} names={people.map(({ name }) => name)} />
      </Card>
      <Card title="Why this mix" lead="This is what the client reads.">
        <p className="leading-relaxed">{result.why.join(" ")}</p>
        <Disclosure summary="What it is worth to them, and how to recompute it">
          {people.map((person) => (
            <p key={person.sessionId}>
              {describeWorth(
                { ...result, ...certaintyOf(person), worth: person.worth },
                person.name,
              )}
            </p>
          ))}
          <Facts
            facts={[
              ...people.map(({ name, worth, bestCase }): [string, string] => [
                `Certainty equivalent for ${name}, low to high`,
                `${gain(worth, currency)} to ${gain(bestCase, currency)}`,
              ]),
              [
                "Scenarios",
                count(
                  scenarioSet.market.returns.length,
                  scenarioSet.resampled || scenarioSet.generated
                    ? "simulated path"
                    : "overlapping period",
                ),
              ],
              ["Worked out", `${moment(createdAt)}, by engine ${engineVersion}`],
            ]}
          />
          <p>
            The problem file holds every input, and <code>ballast solve</code> gives the same result
            from it with no database.
          </p>
          <DownloadLink href={`/api/exports/recommendations/${id}`}>
            Download problem file
          </DownloadLink>
        </Disclosure>
      </Card>
      <RiskCard {...riskSummary(result.riskLevel, people)}>
        {people.map((person) => (
          <p key={person.sessionId} className="text-sm leading-relaxed empty:hidden">
            {describeGap(recommendation, person, { reader: "advisor", name: person.name })}
          </p>
        ))}
      </RiskCard>
      <OutcomeRange result={result} />
      <FallsCard result={{ ...result, bearableLoss: bearableLossOf(people) }} isForAdvisor />
    </>
  );
}
