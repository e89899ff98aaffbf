import type { ReactNode } from "react";
import { ShortAllocation } from "@/components/result/short-allocation";
import { allocationLines } from "@/lib/advice/allocation";
import { outlook } from "@/lib/advice/outlook";
import { money, percent } from "@/lib/locale/formats";
import { describeBadYear, leadingBadCase } from "@/lib/presentation/bad-year";
import { changesHeadline } from "@/lib/presentation/changes";
import { classLines } from "@/lib/presentation/class-lines";
import { comfortOf, doubtAbout } from "@/lib/presentation/comfort";
import { heldLines } from "@/lib/presentation/outlook";
import { clientFacts, describeFit, temperament } from "@/lib/presentation/overview";
import { describeOrigin } from "@/lib/presentation/reason";
import { levelAndBand, levelRange } from "@/lib/presentation/risk";
import { bandOf } from "@/lib/profile/bands";
import { riskLevel } from "@/lib/profile/risk-level";
import { findChanges } from "@/lib/server/advice/changes/explain-changes";
import { namesIn, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { assessHoldings } from "@/lib/server/clients/holdings/assess-holdings";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { loadPeriodReturns } from "@/lib/server/markets/period-returns";
import { db } from "@/lib/server/platform/database/client";
import { AnswerPanel, LevelLine, ShortFacts } from "./answer-panel";

const MOST_LINES = 5;
const MOST_CLASSES = 3;

const NO_LEVEL = {
  unsteady: "are too mixed to settle on a risk level.",
  unsure: "were all “Not sure”, so they point to no risk level.",
  none: "came with no risk level.",
};

interface PanelProps {
  detail: Recommended;
}

const pageOf = ({ session }: Recommended, path: string): string =>
  `/sessions/${session.id}/${path}`;

function Who({ detail }: PanelProps): ReactNode {
  const { people } = detail.recommendation.findings;
  const names = namesIn(detail);
  const isKnown = people.every(comfortOf);
  return (
    <AnswerPanel
      question={people.length > 1 ? "Who are these clients?" : "Who is this client?"}
      answer={temperament(people)}
      tone={isKnown ? "ink" : "quiet"}
      more={{ href: pageOf(detail, "answers"), label: "See what they said" }}
    >
      {people.map((person, k) => {
        const range = comfortOf(person);
        const label = people.length > 1 ? names[k] : "Comfortable at";
        return range ? (
          <LevelLine
            key={k}
            label={label}
            figure={levelRange(range)}
            level={range.likely}
            range={range}
          />
        ) : (
          <p key={k}>
            {people.length > 1 ? `${names[k]}'s` : "Their"} answers{" "}
            {NO_LEVEL[doubtAbout(person) ?? "none"]}
          </p>
        );
      })}
      <ShortFacts facts={clientFacts(people, detail.session)} />
    </AnswerPanel>
  );
}

async function Holds({ detail }: PanelProps): Promise<ReactNode> {
  const { session, scenarioSet, recommendation } = detail;
  const held = await assessHoldings(db(), session, scenarioSet);
  const [question, href] = ["What do they hold?", pageOf(detail, "compare")];
  if (!held) {
    const more = { href: `${href}#holdings`, label: "Add their holdings" };
    return (
      <AnswerPanel question={question} answer="Not recorded" tone="quiet" more={more}>
        <p>Type them in or read a broker&apos;s file, to see the risk that they take today.</p>
      </AnswerPanel>
    );
  }
  const parts = held.classes
    .filter(({ share }) => share >= 0.005)
    .sort((a, b) => b.share - a.share)
    .slice(0, MOST_CLASSES)
    .map(({ assetClass, share }): [string, string] => [
      assetClass[0].toUpperCase() + assetClass.slice(1),
      percent(share, 0),
    ]);
  const largest = held.concentrated.at(0);
  return (
    <AnswerPanel
      question={question}
      answer={money(held.value, session.currency)}
      more={{ href, label: "See the trades" }}
    >
      <LevelLine label="Risk level" figure={levelAndBand(held.level)} level={held.level} />
      <ShortFacts facts={parts} />
      <p>
        {describeFit(held.level, recommendation.findings.people)}{" "}
        {describeBadYear(held.bad, { ...session, amount: held.value })}
      </p>
      {(largest ?? held.standIns.length > 0) && (
        <p title={held.note ?? undefined} className="text-caution lg:line-clamp-3">
          {largest && `${percent(largest.share, 0)} is in ${largest.symbol} alone. `}
          {held.standIns.length > 0 && "The risk level is an estimate."}
        </p>
      )}
    </AnswerPanel>
  );
}

async function Proposes({ detail }: PanelProps): Promise<ReactNode> {
  const { session, scenarioSet, recommendation } = detail;
  const { weights, amount, currency } = recommendation;
  const { market } = scenarioSet;
  const level = riskLevel(scenarioSet, weights);
  const { bad, horizonMonths } = leadingBadCase(recommendation.findings.badYear, {
    ...scenarioSet,
    ...outlook(market, weights, amount),
  });
  const changes = session.status === "awaiting_review" ? await findChanges(detail) : null;
  const lines = allocationLines(market.assets, weights, amount);
  return (
    <AnswerPanel
      question="What do we propose?"
      answer={`A ${bandOf(level).toLowerCase()} mix`}
      more={{ href: pageOf(detail, changes ? "changes" : "proposal"), label: "See why" }}
    >
      <LevelLine label="Risk level" figure={String(level)} level={level} />
      {heldLines(lines).length > MOST_LINES ? (
        <ShortFacts
          facts={classLines(scenarioSet.assets, weights, lines).map(({ asset, share }) => [
            asset,
            percent(share, 0),
          ])}
        />
      ) : (
        <ShortAllocation lines={lines} currency={currency} most={MOST_LINES} />
      )}
      <p>
        {describeBadYear(bad, { amount, currency, horizonMonths })}{" "}
        <span className="text-muted">
          {changes ? `${changesHeadline(changes)}.` : describeOrigin(recommendation)}
        </span>
      </p>
    </AnswerPanel>
  );
}

async function Enough({ detail }: PanelProps): Promise<ReactNode> {
  const plan = await willItBeEnough(detail.session, detail.recommendation);
  const [question, href] = ["Will it be enough?", pageOf(detail, "plan")];
  if (!plan) {
    const more = { href, label: "Add a plan" };
    return (
      <AnswerPanel question={question} answer="No plan yet" tone="quiet" more={more}>
        <p>Four or five figures about their goal will tell.</p>
      </AnswerPanel>
    );
  }
  const { scenarioSet } = detail.recommendation;
  const { highStockReturn: stocks } = await loadPeriodReturns(
    detail.session.firmId,
    scenarioSet.id,
  );
  return (
    <AnswerPanel
      question={question}
      answer={plan.figure}
      tone={plan.isEnough ? "ink" : "caution"}
      more={{ href, label: "See the plan" }}
    >
      <div>
        <p className="font-medium">{plan.verdict}</p>
        <div aria-hidden className="mt-2.5 mb-1 h-1.5 rounded-xs bg-line">
          <div
            className={`h-full rounded-xs ${plan.isEnough ? "bg-accent" : "bg-caution"}`}
            style={{ width: `${100 * plan.chance}%` }}
          />
        </div>
      </div>
      <p>{plan.sentence}</p>
      <p className="text-muted">{plan.poorCase}</p>
      {stocks && (
        <p className="text-caution">
          It counts on stocks earning {percent(stocks)} a year, which is above most forecasts.
        </p>
      )}
    </AnswerPanel>
  );
}

export function FourAnswers({ detail }: PanelProps): ReactNode {
  return (
    <div className="grid gap-px overflow-hidden rounded-xl border border-line bg-line sm:grid-cols-2 lg:min-h-88 lg:grid-cols-[5fr_5fr_6.5fr_5fr]">
      <Who detail={detail} />
      <Holds detail={detail} />
      <Proposes detail={detail} />
      <Enough detail={detail} />
    </div>
  );
}
