import { total } from "@/lib/risk/vector";
import { STANDARD_IDS, type StandardId } from "../standard-assets";

/** A fund as shares of the standard assets. They sum to 1. */
export type Shares = Partial<Record<StandardId, number>>;

export function entriesOf(shares: Shares): [StandardId, number][] {
  return STANDARD_IDS.flatMap((id) => (shares[id] ? [[id, shares[id]]] : []));
}

/** The weights are in any unit. */
export function blend(...parts: [weight: number, Shares][]): Shares {
  const whole = total(parts.map(([weight]) => weight));
  const blended: Shares = {};
  for (const [weight, shares] of parts) {
    for (const [id, share] of entriesOf(shares)) {
      if (weight > 0) blended[id] = (blended[id] ?? 0) + (weight * share) / whole;
    }
  }
  return blended;
}

export const LARGE: Shares = { usLarge: 1 };
export const SMALL: Shares = { usSmall: 1 };
export const MID: Shares = { usLarge: 0.5, usSmall: 0.5 };
export const EXTENDED: Shares = { usLarge: 0.2, usSmall: 0.8 };
export const US_MARKET: Shares = { usLarge: 0.86, usSmall: 0.14 };
export const DEVELOPED: Shares = { developed: 1 };
export const EMERGING: Shares = { emerging: 1 };
export const OUTSIDE_US: Shares = { developed: 0.73, emerging: 0.27 };
/** Active managers of foreign stocks hold less of emerging markets than the index does. */
export const FOREIGN: Shares = { developed: 0.85, emerging: 0.15 };
export const WORLD: Shares = { usLarge: 0.56, usSmall: 0.09, developed: 0.25, emerging: 0.1 };
export const WORLD_LARGE: Shares = { usLarge: 0.64, developed: 0.26, emerging: 0.1 };
export const WORLD_SMALL: Shares = { usSmall: 0.6, developed: 0.4 };
export const DEVELOPED_WORLD: Shares = { usLarge: 0.72, developed: 0.28 };
export const PROPERTY: Shares = { realEstate: 1 };
export const BONDS: Shares = { usBonds: 1 };
export const SHORT: Shares = { shortBonds: 1 };
export const SHORT_TO_MEDIUM: Shares = { usBonds: 0.5, shortBonds: 0.5 };
export const ULTRASHORT: Shares = { shortBonds: 0.6, cash: 0.4 };
export const LONG: Shares = { longTreasuries: 1 };
export const LONG_CREDIT: Shares = { longTreasuries: 0.65, usBonds: 0.2, highYield: 0.15 };
export const CREDIT: Shares = { usBonds: 0.85, highYield: 0.15 };
export const MULTISECTOR: Shares = { usBonds: 0.55, highYield: 0.35, internationalBonds: 0.1 };
export const TIPS: Shares = { inflationBonds: 1 };
export const SHORT_TIPS: Shares = { inflationBonds: 0.6, shortBonds: 0.4 };
export const HIGH_YIELD: Shares = { highYield: 1 };
export const HIGH_YIELD_MUNICIPAL: Shares = { usBonds: 0.5, highYield: 0.5 };
export const LOANS: Shares = { highYield: 0.7, shortBonds: 0.3 };
export const FOREIGN_BONDS: Shares = { internationalBonds: 1 };
export const WORLD_BONDS: Shares = { usBonds: 0.5, internationalBonds: 0.5 };
/** They default and fall with stocks, as high-yield bonds do. */
export const EMERGING_BONDS: Shares = { highYield: 0.7, internationalBonds: 0.3 };
export const CONVERTIBLES: Shares = { usLarge: 0.3, usSmall: 0.3, highYield: 0.4 };
export const GOLD: Shares = { gold: 1 };
export const COMMODITIES: Shares = { commodities: 1 };
export const CASH: Shares = { cash: 1 };

const MOSTLY_US = blend([80, LARGE], [20, DEVELOPED]);
const SPREAD_STOCKS = blend([60, US_MARKET], [40, OUTSIDE_US]);
const SPREAD_BONDS = blend([70, BONDS], [30, FOREIGN_BONDS]);

/** `stocks` is in percent. */
export function balanced(stocks: number, of = MOSTLY_US, rest = BONDS): Shares {
  return blend([stocks, of], [100 - stocks, rest]);
}

/** A fund of funds that spreads both parts over the world. */
export const allocation = (stocks: number): Shares => balanced(stocks, SPREAD_STOCKS, SPREAD_BONDS);

/** The same, as sold in Europe. */
export function europeanAllocation(stocks: number): Shares {
  const worldWithHome = { usLarge: 0.52, developed: 0.4, emerging: 0.08 };
  return balanced(stocks, worldWithHome, { usBonds: 0.3, internationalBonds: 0.7 });
}
