import type { Entrant } from "@/lib/advice/appraise";
import { PERSONAL_MIX, type Comparison } from "@/lib/advice/comparison";
import { heldEntrant } from "@/lib/advice/held/entrant";
import { baseOf } from "@/lib/advice/held/kept";
import { heldRisk, modelHoldings } from "@/lib/advice/held/standing";
import type { TradeList } from "@/lib/advice/held/trade-list";
import type { Holding } from "@/lib/advice/holdings";
import { isAdvised, modelMix } from "@/lib/advice/model-funds";
import { clientLimits } from "@/lib/advice/models";
import type { Findings } from "@/lib/advice/recommendation";
import { conventions } from "@/lib/locale/current";
import { ownMixes } from "@/lib/presentation/household";
import { draftRecommendation } from "@/lib/server/advice/drafts/draft-recommendation";
import { loadHoldings } from "@/lib/server/clients/holdings/load-holdings";
import { listModels } from "@/lib/server/markets/models/models";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import { compute } from "@/lib/server/platform/solver/pool";
import { namesIn, type Recommended } from "./find-reviewed";
import { tradesFrom } from "./list-trades";

export interface Alternatives {
  candidates: Entrant[];
  holdings: Holding[];
  /** Models that hold an asset which this version of the market lacks. */
  unusableModels: string[];
}

export async function findAlternatives(actor: Actor, detail: Recommended): Promise<Alternatives> {
  const { session, scenarioSet, recommendation } = detail;
  const [holdings, models, calculated] = await Promise.all([
    loadHoldings(db(), session, scenarioSet),
    listModels(actor, scenarioSet.origin),
    recommendation.origin === "override"
      ? draftRecommendation(session, scenarioSet, recommendation.findings.people)
      : null,
  ]);
  const { settlement } = (calculated ?? recommendation).findings;
  const { model } = recommendation.findings;
  const limits = clientLimits(scenarioSet, recommendation.findings);
  const held = modelHoldings(holdings, baseOf(scenarioSet));
  const all = [
    { kind: "engine" as const, name: PERSONAL_MIX, weights: model?.personalWeights },
    { kind: "engine" as const, name: "Calculated mix", weights: calculated?.weights },
    ...(settlement ? ownMixes(settlement, namesIn(detail)) : []),
    ...(held ? [heldEntrant(held, scenarioSet, recommendation.findings.constraints)] : []),
    ...models
      .filter((each) => each.name !== model?.name || !isAdvised(each, recommendation))
      .map((each) => {
        const { weights, extraFee } = modelMix(scenarioSet, each) ?? {};
        return { kind: "model" as const, name: each.name, weights, extraFee, limits };
      }),
  ];
  return {
    holdings,
    candidates: all.flatMap(({ weights, ...rest }) => (weights ? { ...rest, weights } : [])),
    unusableModels: all.flatMap(({ kind, name, weights }) =>
      kind === "model" && !weights ? name : [],
    ),
  };
}

/** Values the recommendation, and each of `others` beside it, against `limits`. */
export async function appraiseBeside(
  detail: Recommended,
  others: Entrant[],
  { constraints }: Pick<Findings, "constraints"> = detail.recommendation.findings,
): Promise<Comparison> {
  const { firmId, amount, currency, horizonMonths } = detail.session;
  const { weights, findings } = detail.recommendation;
  const recommended: Entrant = { kind: "recommendation", name: "Recommended", weights };
  if (findings.model) {
    recommended.name = `Recommended: ${findings.model.name}`;
    recommended.limits = clientLimits(detail.scenarioSet, findings);
    recommended.extraFee = findings.model.extraFee;
  }
  const appraised = await compute(
    "appraise",
    {
      scenarios: detail.scenarioSet,
      constraints,
      amount,
      people: findings.people,
      candidates: [recommended, ...others],
      conventions: conventions(),
    },
    { firmId, lane: "slow" },
  );
  return { ...appraised, currency, horizonMonths, people: namesIn(detail) };
}

export async function compare(
  actor: Actor,
  detail: Recommended,
): Promise<
  Omit<Alternatives, "candidates"> & { comparison: Comparison; tradeList: TradeList | null }
> {
  const { candidates, holdings, unusableModels } = await findAlternatives(actor, detail);
  const held = candidates.find(({ kind }) => kind === "holdings")?.held;
  return {
    comparison: {
      ...(await appraiseBeside(detail, candidates)),
      ...(held && { held: heldRisk(held, baseOf(detail.scenarioSet)) }),
    },
    holdings,
    unusableModels,
    tradeList: await tradesFrom(actor, detail),
  };
}
