import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { inner, total } from "@/lib/risk/vector";
import { builtInHistory } from "../built-in";
import { dayOf, toIso } from "../calendar";
import type { History } from "../history";
import { cholesky } from "./correlations";
import { meanOf, type Assumptions } from "./table";
import type { Leads } from "./worksheet";

/** They hold six bear markets, and give 601 scenarios at any horizon of a year or more. */
const MONTHS = 612;
/** Windows need dates. These match no real ones, and are never shown. */
const FIRST_YEAR = 3001;
/** Fifty years are a small sample. With this seed no standard asset has a lucky lower tail. */
const SEED = 51;
const CORRELATION_ROUNDS = 4;
const SCALE_ROUNDS = 30;

const average = (values: number[]): number => total(values) / values.length;

function centred(values: number[]): number[] {
  const centre = average(values);
  return values.map((value) => value - centre);
}

const covariance = (one: number[], other: number[]): number =>
  inner(centred(one), centred(other)) / one.length;

const yearlySums = (months: number[]): number[] =>
  months.slice(11).map((_, start) => total(months.slice(start, start + 12)));

/** Student's t with 6 degrees of freedom: a normal (Box–Muller) over the root of a χ²₆ / 6. */
function fatTailedSeries(count: number): number[][] {
  const generator = xoroshiro128plus(SEED);
  generator.jump();
  const uniform = (): number => 1 - uniformFloat64(generator);
  const draw = (): number => {
    const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
    return normal / Math.sqrt(-Math.log(uniform() * uniform() * uniform()) / 3);
  };
  return Array.from({ length: count }, () => Array.from({ length: MONTHS }, draw));
}

/** Gram–Schmidt, so that the series' twelve-month sums have unit variance and no correlation. */
function whiten(series: number[][]): number[][] {
  const done: { months: number[]; years: number[] }[] = [];
  for (const given of series) {
    const years = yearlySums(given);
    let months = given;
    for (const earlier of done) {
      const overlap = covariance(years, earlier.years);
      months = months.map((value, t) => value - overlap * earlier.months[t]);
    }
    const sums = yearlySums(months);
    const size = Math.sqrt(covariance(sums, sums));
    const [scaled, scaledSums] = [months, sums].map((each) => each.map((value) => value / size));
    done.push({ months: scaled, years: scaledSums });
  }
  return done.map(({ months }) => months);
}

/** Monthly log returns of this shape, whose twelve-month simple returns have the mean and volatility. */
function fit(shape: number[], mean: number, volatility: number): number[] {
  const years = centred(yearlySums(shape));
  const growthAt = (scale: number): number[] => years.map((value) => Math.exp(scale * value));
  const wanted = volatility / (1 + mean);
  let scale = wanted;
  for (let round = 0; round < SCALE_ROUNDS && scale > 0; round++) {
    const growth = growthAt(scale);
    const reached = Math.sqrt(covariance(growth, growth)) / average(growth);
    scale *= Math.sqrt(Math.log1p(wanted ** 2) / Math.log1p(reached ** 2));
  }
  const drift =
    Math.log((1 + mean) / average(growthAt(scale))) - scale * average(yearlySums(shape));
  return shape.map((value) => scale * value + drift / 12);
}

function correlationsOf(logReturns: number[][]): number[][] {
  const units = logReturns.map((months) => {
    const growth = centred(yearlySums(months).map(Math.exp));
    const size = Math.sqrt(inner(growth, growth)) || 1;
    return growth.map((value) => value / size);
  });
  return units.map((one) => units.map((other) => inner(one, other)));
}

/**
 * Months whose twelve-month returns have the table's means, volatilities and correlations, which
 * must hold together. Real stocks and Treasuries lend their skew and their runs of bad months.
 */
export function generateHistory(
  assumptions: Assumptions,
  leads: Leads,
): History & { assumptions: Assumptions } {
  const real = builtInHistory().returns.slice(-MONTHS);
  const led = [leads.stocks, leads.bonds].flatMap((asset, column) =>
    asset === undefined ? [] : { asset, months: real.map((row) => Math.log1p(row[column])) },
  );
  const order = [...new Set([...led.map(({ asset }) => asset), ...assumptions.assets.keys()])];
  const factors = whiten([
    ...led.map(({ months }) => months),
    ...fatTailedSeries(order.length - led.length),
  ]);
  const colour = (loadings: number[][]): number[][] =>
    loadings.map((row, k) => {
      const asset = assumptions.assets[order[k]];
      const shape = real.map((_, t) => total(row.map((loading, j) => loading * factors[j][t])));
      return fit(shape, meanOf(assumptions, asset), asset.volatility);
    });

  // Log returns are coloured, and simple ones are stated, so the aim is corrected by what it missed.
  const stated = order.map((i) => order.map((j) => assumptions.correlations[i][j]));
  let aim = stated;
  let columns = colour(cholesky(aim));
  for (let round = 0; round < CORRELATION_ROUNDS; round++) {
    const reached = correlationsOf(columns);
    aim = aim.map((row, i) =>
      row.map((value, j) => (i === j ? 1 : value + stated[i][j] - reached[i][j])),
    );
    const loadings = cholesky(aim);
    if (loadings.length < order.length) break;
    columns = colour(loadings);
  }

  const inPlace = assumptions.assets.map((_, i) => columns[order.indexOf(i)]);
  return {
    assets: assumptions.assets.map(({ name }) => name),
    dates: real.map((_, t) => toIso(dayOf(FIRST_YEAR, t + 2, 0))),
    returns: real.map((_, t) => inPlace.map((column) => Number(Math.expm1(column[t]).toFixed(8)))),
    frequency: "monthly",
    assumptions,
  };
}
