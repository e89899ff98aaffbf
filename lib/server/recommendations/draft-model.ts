import type { Entrant } from "@/lib/advice/appraise";
import { givenUp, PERSONAL_MIX } from "@/lib/advice/comparison";
import { chargedMarket } from "@/lib/advice/extra-fee";
import { modelMix } from "@/lib/advice/model-funds";
import { clientLimits, pickModel } from "@/lib/advice/models";
import type { RecommendInput } from "@/lib/advice/recommend";
import type { Draft, ScenarioSet } from "@/lib/advice/recommendation";
import { listModels } from "@/lib/server/models/models";
import { compute, type Lane } from "@/lib/server/solver/pool";

interface ModelRequest {
  set: ScenarioSet;
  /** What gave the `personal` draft. */
  input: RecommendInput;
  personal: Draft;
  modelsOnly: boolean;
  preferred?: string;
}

/**
 * The firm's model that suits best, in place of a personal mix. Where none fits, a firm that uses
 * only models gets the nearest, marked as such, and any other keeps the personal mix.
 */
export async function draftModel(
  job: { firmId: string; lane: Lane },
  { set, input, personal, modelsOnly, preferred }: ModelRequest,
): Promise<Draft> {
  const { amount, terms } = input;
  const { people, constraints, settlement, dates } = personal.findings;
  const limits = clientLimits(set, personal.findings);
  const models = (await listModels(job, set.origin)).flatMap((model) => {
    const mix = modelMix(set, model);
    return mix ? { kind: "model" as const, name: model.name, limits, ...mix } : [];
  });
  // Vetoes that leave no mix at all are set aside here too.
  const partners = settlement?.vetoesConflict === false ? settlement.criteria : [];
  const candidates: Entrant[] = [
    { kind: "engine", name: PERSONAL_MIX, weights: personal.weights },
    ...partners.map(({ name, ownWeights }): Entrant => ({
      kind: "own",
      name,
      weights: ownWeights,
    })),
    ...models,
  ];
  const { appraisals } = await compute(
    "appraise",
    { scenarios: set, constraints, amount, people, candidates },
    job,
  );
  const [own, entered] = ["own", "model"].map((wanted) =>
    appraisals.filter(({ kind }) => kind === wanted),
  );
  const contest = { personal: appraisals[0], own, models: entered, terms, limits, amount };
  const picked = pickModel(contest, preferred);
  if (!modelsOnly && !picked?.fits) return personal;
  if (!picked) return { ...personal, findings: { ...personal.findings, noModelFits: true } };

  const { name, weights, funds, extraFee } = models[entered.indexOf(picked.model)];
  const market = chargedMarket(set, extraFee);
  const draft = await compute("recommend", { ...input, market, people, weights }, job);
  const findings: Draft["findings"] = {
    ...draft.findings,
    settlement,
    dates: dates && { ...dates, binds: false },
    model: {
      name,
      chosenBy: picked.fits && name === preferred ? "advisor" : "ballast",
      personalWeights: personal.weights,
      costs: givenUp(contest.personal, picked.model),
      ...(funds && { funds, extraFee }),
    },
    ...(!picked.fits && { noModelFits: true }),
  };
  return { ...draft, findings };
}
