import { mixOf } from "@/lib/advice/closing";
import type { Responses } from "@/lib/advice/recommendation";
import type { Attitude } from "@/lib/elicitation/attitudes";
import { percent } from "@/lib/format/numbers";
import { portfolioDistribution } from "@/lib/portfolio/market";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Estimate } from "@/lib/profile/summary";
import { quantile, toDistribution } from "@/lib/risk/distribution";
import { total } from "@/lib/risk/vector";
import type { Random } from "../support/random";
import { prospectTheory } from "./people";
import { advise, AMOUNT, pickAMix, sit, type Setting } from "./sitting";
import { average, type Row } from "./table";
import { spreadOf, steadily, unsteadily, type Chooser } from "./unsteady";

/** How a person's view of themselves goes with their choices, and how far each reply strays from it. */
const [TRAIT_CORRELATION, REPLY_NOISE] = [0.4, 1.2];
/** The quartiles of a standard normal, so that the four replies are about equally common. */
const CUTS = [-0.6745, 0, 0.6745];
const BOLD_YEAR = { outcomes: [-0.27, 0.08, 0.43], probabilities: [0.25, 0.5, 0.25] };

export interface Saver {
  worth: Attitude;
  sigma?: number;
}

/** Prospect theory, with a loss counting about twice a gain. */
export function drawSavers(count: number, random: Random): Saver[] {
  const near = (centre: number, deviation: number): number =>
    Math.max(0.4, Math.min(1.1, centre + deviation * random.normal()));
  return Array.from({ length: count }, () => {
    const lambda = 1.9 * Math.exp(0.45 * random.normal());
    return { worth: prospectTheory(near(0.85, 0.1), lambda, near(0.7, 0.15), near(0.75, 0.15)) };
  });
}

function traitsOf(savers: Saver[], random: Random): number[] {
  const boldness = savers.map(({ worth }) => worth(BOLD_YEAR));
  const normals = savers.map(() => random.normal()).sort((a, b) => a - b);
  return boldness.map((own) => {
    const rank = boldness.filter((other) => other < own).length;
    const rest = Math.sqrt(1 - TRAIT_CORRELATION ** 2);
    return TRAIT_CORRELATION * normals[rank] + rest * random.normal();
  });
}

function repliesOf(trait: number, noise: () => number): number[] {
  return Array.from({ length: 4 }, () => {
    const felt = (trait + REPLY_NOISE * noise()) / Math.hypot(1, REPLY_NOISE);
    return CUTS.filter((cut) => felt > cut).length;
  });
}

interface Outcome {
  stocks: number;
  cash: number;
  level: number;
  choices: number;
  comfort?: Estimate;
  isOverstated: boolean;
  /** The share of the way to a pick other than the suggested mix that the level moved. */
  moved?: number;
}

function outcomeOf(setting: Setting, person: Responses, worth?: Attitude): Outcome {
  const { set, market } = setting;
  const { weights, findings } = advise(setting, person);
  const [{ profile, worth: atLeast }] = findings.people;
  const share = (wanted: string): number =>
    total(weights.filter((_, i) => set.assets[i].assetClass === wanted));
  const level = riskLevel(set, weights);
  const { closing } = person;
  const [from, to] = closing ? [mixOf(closing, "suggested"), mixOf(closing, closing.pick)] : [];
  return {
    stocks: 100 * share("stocks"),
    cash: share("cash"),
    level,
    choices: person.steps.length,
    comfort: profile?.comfort,
    isOverstated: !!worth && atLeast / AMOUNT > worth(portfolioDistribution(market, weights)),
    moved: from && to && from !== to ? (level - from.level) / (to.level - from.level) : undefined,
  };
}

const howOften = <Item>(items: Item[], holds: (item: Item) => boolean): string =>
  percent(items.filter(holds).length / items.length, 0);

function mixRows(name: string, pairs: Outcome[][]): Row[] {
  const all = pairs.flat();
  const stocks = toDistribution(all.map((each) => each.stocks));
  const gaps = pairs.map(([one, other]) => Math.abs(one.stocks - other.stocks));
  const rows: Row[] = [
    ["under 20% stocks", howOften(all, (each) => each.stocks < 20)],
    ["between 20% and 80%", howOften(all, (each) => each.stocks >= 20 && each.stocks <= 80)],
    ["over a quarter in cash", percent(average(all.map(({ cash }) => Number(cash > 0.25))))],
    ["median share of stocks", `${quantile(stocks, 0.5).toFixed(0)}%`],
    ["first decile to last, points", (quantile(stocks, 0.9) - quantile(stocks, 0.1)).toFixed(0)],
    ["gap between two sittings, points", average(gaps).toFixed(1)],
    ['"at least" above the true worth', howOften(all, (each) => each.isOverstated)],
  ];
  return rows.map(([what, figure]) => [`${name}: ${what}`, figure]);
}

/** Each sits twice with fresh noise in their choices and their words, and once with none. */
export function measureSavers(
  setting: Setting,
  name: string,
  savers: Saver[],
  random: Random,
): Row[] {
  const traits = traitsOf(savers, random);
  const results = savers.map(({ worth, sigma }, c) => {
    const takesFirst = unsteadily(worth, spreadOf(c), random, sigma);
    const twice = [1, 2].map(() => sit(setting, takesFirst, repliesOf(traits[c], random.normal)));
    const calm = sit(
      setting,
      steadily(worth),
      repliesOf(traits[c], () => 0),
    );
    return {
      calm: outcomeOf(setting, calm),
      plain: twice.map((person) => outcomeOf(setting, person, worth)),
      picking: twice.map((person) =>
        outcomeOf(setting, { ...person, closing: pickAMix(setting, person, takesFirst) }, worth),
      ),
    };
  });
  const plain = results.flatMap(({ plain: pair, calm }) => pair.map((each) => ({ ...each, calm })));
  const holds = (range: Estimate | undefined, level = 0): boolean =>
    !!range && range.low <= level && level <= range.high;
  const moves = results.flatMap(({ picking }) => picking.flatMap(({ moved }) => moved ?? []));
  return [
    ...mixRows(
      name,
      results.map((each) => each.plain),
    ),
    [`${name}: choices`, average(plain.map(({ choices }) => choices)).toFixed(1)],
    [
      `${name}: comfort holds their comfort without noise`,
      howOften(plain, ({ comfort, calm }) => holds(comfort, calm.comfort?.likely)),
    ],
    [
      `${name}: comfort holds their mix's level without noise`,
      howOften(plain, ({ comfort, calm }) => holds(comfort, calm.level)),
    ],
    [
      `${name}: width of comfort`,
      average(plain.map(({ comfort }) => (comfort ? comfort.high - comfort.low : 0))).toFixed(0),
    ],
    ...mixRows(
      `${name} who pick a mix`,
      results.map((each) => each.picking),
    ),
    [`${name} who pick a mix: moved at least half way`, howOften(moves, (moved) => moved >= 0.5)],
  ];
}

const SURE: Chooser = (first) => first.outcomes.length === 1;
const GAMBLE: Chooser = (first) => first.outcomes.length > 1;
const PLACES = [0, 1, 2, 3];

/** How far the choices alone can move the share of stocks, and how far the words alone. */
export function measureReach(setting: Setting, savers: Saver[]): Row[] {
  const stocks = (takesFirst: Chooser, place: number): number =>
    outcomeOf(
      setting,
      sit(
        setting,
        takesFirst,
        PLACES.map(() => place),
      ),
    ).stocks;
  const byChoices = PLACES.map((place) => stocks(GAMBLE, place) - stocks(SURE, place));
  const choosers = [SURE, GAMBLE, ...savers.slice(0, 20).map(({ worth }) => steadily(worth))];
  const byWords = choosers.map((takesFirst) => stocks(takesFirst, 3) - stocks(takesFirst, 0));
  const range = (values: number[]): string =>
    `${Math.min(...values).toFixed(0)} to ${Math.max(...values).toFixed(0)}`;
  return [
    ["Boldest choices less the most cautious, points of stocks", range(byChoices)],
    ["Boldest words less the most cautious, points of stocks", range(byWords)],
  ];
}
