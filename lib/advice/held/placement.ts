// The linear program that places one mix across several accounts.
//
//   sell[l]     what lot l gives up. A debt's is negative, and settles it
//   keep[l]     what of a kept holding stays in lot l, and so fills no place
//   buy[a][p]   what account a buys for place p
//   out[a]      what is taken out of account a
//
// Its aims are lexicographic: each is made as small as it can be, and held there for the next.

import { ACCOUNT_TYPES } from "@/lib/planning/tax";
import { total } from "@/lib/risk/vector";
import {
  dot,
  minus,
  plus,
  sum,
  term,
  type Expression,
  type Variable,
} from "@/lib/solver/expression";
import { withProgram, type Program } from "@/lib/solver/program";
import { shareIn } from "./parts";
import { isSheltered } from "./trade-list";
import {
  canTake,
  type Grains,
  type HeldAccount,
  type Lot,
  type Place,
  type TradeProblem,
} from "./trade-problem";

export interface Placement {
  /** One for each lot. */
  sales: number[];
  /** For each account, one for each place. */
  buys: number[][];
  /** What each account takes in, or if negative pays out. */
  flows: number[];
}

export interface Limits {
  /** Lots that are sold whole. */
  cleared?: Set<Lot>;
  /** Only the losses that `lossesOf` takes are set against gains, so that none is taken for its own sake. */
  cap?: { gain: number; lossesOf?: Placement };
}

interface Model extends TradeProblem {
  program: Program;
  /** The money that is 1 in the program. */
  unit: number;
  sell: Variable[];
  keep: Map<Lot, Variable>;
  buy: Variable[][];
  out: Variable[];
}

/** All the money, in the program's units. */
const SCALE = 1000;
/** How far a later aim may worsen an earlier one: a ten-billionth of the money. */
const SLACK = 1e-7;

/** Money is drawn in the order of the types, and paid in where no yearly limit applies. */
const rankOf = ({ type }: HeldAccount): number => ACCOUNT_TYPES.indexOf(type ?? "taxable");

function depositsOf({ accounts, newMoney }: TradeProblem): number[] {
  const worth = ({ positions }: HeldAccount): number => total(positions.map(({ value }) => value));
  const [taker] = accounts.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || Number(!a.type) - Number(!b.type) || worth(b) - worth(a),
  );
  return accounts.map((account) => (account === taker ? Math.max(0, newMoney) : 0));
}

function build(program: Program, problem: TradeProblem, { cleared }: Limits): Model {
  const { accounts, lots, places, kept, newMoney } = problem;
  const unit = Math.max(1, Math.abs(newMoney), total(lots.map((l) => Math.abs(l.value)))) / SCALE;
  const sell = lots.map((lot) => {
    const value = lot.value / unit;
    const lower = cleared?.has(lot) ? value : Math.min(0, value);
    return program.variable({ lower, upper: Math.max(0, value) });
  });
  const buy = accounts.map(() => program.variables(places.length));
  const out = program.variables(accounts.length);
  const keep = new Map<Lot, Variable>();

  // What is kept counts against the whole, in whichever accounts hold it.
  for (const [holding, amount] of kept) {
    const shares = lots.flatMap((lot, l) => {
      if (lot.holding !== holding || lot.value <= 0) return [];
      const stays = program.variable();
      keep.set(lot, stays);
      program.atMost(sum([sell[l], stays]), lot.value / unit);
      return stays;
    });
    program.equal(sum(shares), amount / unit);
  }

  // No money crosses between accounts.
  depositsOf(problem).forEach((deposit, a) => {
    const sold = sum(sell.filter((_, l) => lots[l].account === a));
    program.equal(minus(sum([...buy[a], out[a]]), sold), deposit / unit);
  });
  program.equal(sum(out), Math.max(0, -newMoney) / unit);
  return { ...problem, program, unit, sell, keep, buy, out };
}

/** What the trades leave in each key of one grain, less what the mix puts there: over − under. */
function gapsAt(model: Model, grain: keyof Grains): Map<string, [over: Variable, under: Variable]> {
  const { program, lots, places, sell, keep, buy, unit } = model;
  const keys = [...lots, ...places].flatMap(({ grains }) => grains[grain].map((p) => p.asset));
  return new Map(
    [...new Set(keys)].map((key) => {
      const inLots = lots.map(({ grains }) => shareIn(grains[grain], key));
      const inPlaces = places.map(({ grains }) => shareIn(grains[grain], key));
      const held = total(lots.map(({ value }, l) => inLots[l] * value));
      const wanted = total(places.map(({ target }, p) => inPlaces[p] * target));
      const gone = plus(
        dot(inLots, sell),
        ...[...keep].map(([{ grains }, stays]) => term(shareIn(grains[grain], key), stays)),
      );
      const [over, under] = program.variables(2);
      const bought = buy.map((each) => dot(inPlaces, each));
      program.equal(
        minus(plus(...bought, dot([-1, 1], [over, under])), gone),
        (wanted - held) / unit,
      );
      return [key, [over, under]];
    }),
  );
}

const distance = (gaps: ReturnType<typeof gapsAt>): Expression => sum([...gaps.values()].flat());

/**
 * Where a cap leaves the mix out of reach, the other accounts make up for it: what stays unsold counts
 * towards its own assets and class, and a class's shortfall is shared among its places.
 */
function aimsUnderCap(model: Model, { gain, lossesOf }: Required<Limits>["cap"]): Expression[] {
  const { program, lots, places, sell, buy, unit } = model;
  const shares = lots.map((lot, l) => {
    // An unknown cost may be nothing.
    const share = lot.isTaxed && lot.value > 0 ? (lot.gainShare ?? 1) : 0;
    if (share >= 0) return share;
    if (!lossesOf || lossesOf.sales[l] < 1) return 0;
    program.setBounds(sell[l], { upper: lossesOf.sales[l] / unit });
    places.forEach((each, p) => {
      const upper = Math.max(0, lossesOf.buys[lot.account][p]) / unit;
      if (canTake(lot, each)) program.setBounds(buy[lot.account][p], { upper });
    });
    return share;
  });
  const excess = program.variable();
  program.atMost(minus(dot(shares, sell), term(1, excess)), gain / unit);

  const gaps = gapsAt(model, "places");
  const classOf = ({ grains }: Place): string | undefined => grains.classes.at(0)?.asset;
  const spreads = [...new Set(places.map(classOf))].map((assetClass) => {
    const members = places.filter((each) => classOf(each) === assetClass);
    const worst = program.variable();
    for (const { key, target } of members) {
      const [, under] = gaps.get(key) ?? [];
      if (under !== undefined) program.atMost(dot([1, -target / unit], [under, worst]), 0);
    }
    return term(total(members.map(({ target }) => target)) / unit, worst);
  });
  const coarser = [gapsAt(model, "assets"), gapsAt(model, "classes")];
  return [term(1, excess), plus(...[gaps, ...coarser].map(distance)), plus(...spreads)];
}

/** Less for each bond in a deferred account, and each stock in a tax-free one. */
function misplaced({ accounts, lots, places, sell, buy }: Model): Expression {
  const suits = (a: number, { classes }: Grains): number => {
    const { type } = accounts[a];
    if (type === "taxDeferred") return shareIn(classes, "bonds");
    return type === "taxFree" ? shareIn(classes, "stocks") : 0;
  };
  const sold = lots.map(({ account, grains }) => suits(account, grains));
  const bought = (a: number): number[] => places.map(({ grains }) => -suits(a, grains));
  return plus(dot(sold, sell), ...buy.map((each, a) => dot(bought(a), each)));
}

/**
 * Among equals: take the larger loss, close the smaller lot, keep what pays most income out of taxed
 * accounts, and add to what an account already holds.
 */
function untidiness({ accounts, lots, places, sell, buy, unit }: Model): Expression {
  const sold = lots.map(
    ({ isTaxed, gainShare, value }) =>
      (isTaxed ? Math.max(-1, Math.min(0, gainShare ?? 0)) : 0) + value / unit / SCALE / 100,
  );
  const bought = (a: number): number[] =>
    places.map((each) => {
      const isNew = !lots.some((lot) => lot.account === a && canTake(lot, each));
      const income = shareIn(each.grains.classes, "property", "bonds");
      return Number(isNew) + (isSheltered(accounts[a].type) ? 0 : 2 * income);
    });
  return plus(dot(sold, sell), ...buy.map((each, a) => dot(bought(a), each)));
}

/** An unknown cost may hide any gain, so it goes last. A loss counts as none, or every loser would be sold and bought back. */
function gainCost({ isTaxed, gainShare, value }: Lot): number {
  return isTaxed && value > 0 ? Math.max(0, gainShare ?? 2) : 0;
}

export function placeMix(problem: TradeProblem, limits: Limits = {}): Placement {
  return withProgram((program) => {
    const model = build(program, problem, limits);
    const { accounts, lots, sell, buy, out, unit } = model;
    const aims = [
      sum(sell.filter((_, l) => lots[l].value < 0)),
      dot(accounts.map(rankOf), out),
      ...(limits.cap ? aimsUnderCap(model, limits.cap) : [distance(gapsAt(model, "places"))]),
      dot(lots.map(gainCost), sell),
      misplaced(model),
      sum(sell),
    ];
    for (const aim of aims) program.atMost(aim, program.minimise(aim).objective + SLACK);
    const solution = program.minimise(untidiness(model));
    const inMoney = (variables: Variable[]): number[] =>
      solution.values(variables).map((value) => value * unit);
    const deposits = depositsOf(problem);
    return {
      sales: inMoney(sell),
      buys: buy.map(inMoney),
      flows: inMoney(out).map((taken, a) => deposits[a] - taken),
    };
  });
}
