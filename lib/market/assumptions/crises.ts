import { z } from "zod";
import { monthsBetween } from "../calendar";
import { STANDARD_ASSETS, type StandardId } from "../standard-assets";
import { leadsOf, worksheetOf, type Assumed, type Worksheet } from "./worksheet";

/** The first and last day of each. */
export const TABLE_CRISES = [
  { name: "The dot-com bust", from: "2000-09-01", to: "2002-09-30" },
  { name: "The financial crisis", from: "2007-11-01", to: "2009-02-28" },
  { name: "The Covid crash", from: "2020-01-01", to: "2020-03-31" },
  { name: "The inflation shock", from: "2022-01-01", to: "2022-09-30" },
];

/** Total returns of index funds or indices in US dollars, in percent. Where none is known, a stand-in. */
const RETURNS: Record<StandardId, (number | StandardId)[]> = {
  usLarge: [-45, -51, -19, -24],
  usSmall: [-30, -53, -30, -24],
  developed: [-43, -57, -24, -28],
  emerging: [-33, -64, -25, -24],
  realEstate: [24, -65, -24, -29],
  usBonds: [21, 6, 3, -15],
  shortBonds: [20, 9, 3, -5],
  inflationBonds: [21, 0, 2, -14],
  highYield: [-10, -27, -13, -15],
  internationalBonds: ["usBonds", "usBonds", 0, -13],
  gold: [17, 18, 4, -9],
  longTreasuries: [29, 16, 21, -29],
  commodities: ["cash", -43, -28, 15],
  cash: [7, 2, 0, 1],
};

/** Correlations with stocks. Above the first, bonds fall with them. Above the second, they are no haven. */
const LIKE_CREDIT = 0.5;
const LIKE_HAVEN = 0.2;

export const standInSchema = z.object({
  asset: z.string(),
  like: z.string().describe("The standard asset whose figures it takes."),
  crises: z
    .array(z.string())
    .optional()
    .describe(
      "Those that it has no figure for. Empty where it counts as `like`. Absent where it takes all, scaled to its own volatility.",
    ),
});
export type StandIn = z.output<typeof standInSchema>;

export type CrisisReturns = (typeof TABLE_CRISES)[number] & { returns: number[] };

function returnIn(crisis: number, id: StandardId): number {
  const entry = RETURNS[id][crisis];
  return typeof entry === "number" ? entry / 100 : returnIn(crisis, entry);
}

/** Of the standard assets that could be its kind, the nearest in volatility. */
function likeOf({ assets, correlations }: Worksheet, i: number): StandardId {
  const { stocks } = leadsOf(assets);
  const withStocks = stocks === undefined ? LIKE_CREDIT : correlations[i][stocks];
  const bonds: StandardId[] = ["shortBonds", "usBonds"];
  const kinds: Record<Worksheet["assets"][number]["assetClass"], StandardId[]> = {
    stocks: ["usLarge", "developed", "emerging"],
    bonds:
      withStocks > LIKE_CREDIT
        ? ["highYield"]
        : [...bonds, ...(withStocks > LIKE_HAVEN ? [] : (["longTreasuries"] as const))],
    property: ["realEstate"],
    commodities: ["commodities"],
    cash: ["cash"],
    other: ["usLarge"],
  };
  const distance = (id: StandardId): number =>
    Math.abs(STANDARD_ASSETS[id].volatility - assets[i].volatility);
  return kinds[assets[i].assetClass].toSorted((a, b) => distance(a) - distance(b))[0];
}

function ownStandIn(asset: string, id: StandardId): StandIn[] {
  const like = RETURNS[id].find((entry) => typeof entry === "string");
  const crises = TABLE_CRISES.filter((_, k) => RETURNS[id][k] === like).map(({ name }) => name);
  return like ? [{ asset, like: STANDARD_ASSETS[like].name, crises }] : [];
}

/** What the market's assets returned in each crisis, net of fees, with cash last. */
export function crisesOf(market: Assumed): { crises: CrisisReturns[]; standIns: StandIn[] } {
  const worksheet = worksheetOf(market);
  const { assets, cash } = market.settings;
  const columns = assets.map(({ column, name, fee, standard }) => {
    if (standard) {
      const { name: like } = STANDARD_ASSETS[standard];
      const counted = column === like ? [] : [{ asset: name, like, crises: [] }];
      return { id: standard, times: 1, fee, standIns: [...counted, ...ownStandIn(name, standard)] };
    }
    const i = worksheet.assets.findIndex((row) => row.name === column);
    const id = likeOf(worksheet, i);
    const { volatility, name: like } = STANDARD_ASSETS[id];
    const times = volatility > 0 ? worksheet.assets[i].volatility / volatility : 1;
    return { id, times, fee, standIns: [{ asset: name, like }] };
  });
  if (cash) columns.push({ id: "cash", times: 1, fee: 0, standIns: [] });
  return {
    crises: TABLE_CRISES.map((crisis, k) => {
      const years = (monthsBetween(crisis.from, crisis.to) + 1) / 12;
      // It is the return over cash that grows with volatility.
      const riskless = 1 + returnIn(k, "cash");
      const returns = columns.map(
        ({ id, times, fee }) =>
          riskless * ((1 + returnIn(k, id)) / riskless) ** times * (1 - fee) ** years - 1,
      );
      return { ...crisis, returns };
    }),
    standIns: columns.flatMap(({ standIns }) => standIns),
  };
}
