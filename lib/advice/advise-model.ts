import type { AdviceInput } from "./advise";
import { appraise, type Entrant } from "./appraise";
import { mixOf } from "./closing";
import { givenUp, PERSONAL_MIX } from "./comparison";
import { chargedMarket } from "./extra-fee";
import { modelMix } from "./model-funds";
import { clientLimits, pickModel } from "./models";
import { recommend, type RecommendInput } from "./recommend";
import type { Draft, Responses } from "./recommendation";

/** The model that a client picked over the suggested one. Partners' picks count through their stances. */
function pickedBy([{ closing }, ...partners]: Responses[]): string | undefined {
  if (!closing || closing.pick === "suggested" || partners.length > 0) return undefined;
  return mixOf(closing, closing.pick)?.model;
}

/**
 * The firm's model that suits best, in place of the `personal` mix that `request` gave. Where none
 * fits, a firm that uses only models gets the nearest, marked as such, and any other keeps that mix.
 */
export function adviseModel(input: AdviceInput, request: RecommendInput, personal: Draft): Draft {
  const { set, amount, terms, modelsOnly, wanted } = input;
  const preferred = wanted.kind === "model" ? wanted.name : undefined;
  const { people, constraints, settlement, dates } = personal.findings;
  const limits = clientLimits(set, personal.findings);
  const models = input.models.flatMap((model) => {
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
  const { appraisals } = appraise({ scenarios: set, constraints, amount, people, candidates });
  const [own, entered] = ["own", "model"].map((sort) =>
    appraisals.filter(({ kind }) => kind === sort),
  );
  const contest = { personal: appraisals[0], own, models: entered, terms, limits, amount };
  const picked = pickModel(contest, preferred ?? pickedBy(people));
  if (!modelsOnly && !picked?.fits) return personal;
  if (!picked) return { ...personal, findings: { ...personal.findings, noModelFits: true } };

  const { name, weights, funds, extraFee } = models[entered.indexOf(picked.model)];
  const market = chargedMarket(set, extraFee);
  const draft = recommend({ ...request, market, weights });
  const findings: Draft["findings"] = {
    ...draft.findings,
    // A model says nothing about the client, whose level must not follow it.
    people: draft.findings.people.map((each, k) => ({ ...each, profile: people[k].profile })),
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
