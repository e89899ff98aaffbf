import type { House } from "./houses";
import { allocation, blend, SHORT_TIPS, type Shares } from "./shares";

/** The percent in stocks at 30 years before the target, at 25, and so on to 15 years after it. */
const USUAL = [91, 90, 85, 77, 68, 58, 47, 38, 33, 30];
const PATHS: Partial<Record<House, number[]>> = {
  Vanguard: [90, 90, 83, 75, 68, 60, 50, 35, 30, 30],
  Fidelity: [92, 92, 91, 84, 70, 60, 52, 43, 34, 26],
  "T. Rowe Price": [97, 96, 94, 87, 77, 65, 55, 51, 48, 44],
  "American Funds": [88, 87, 85, 80, 66, 56, 47, 43, 40, 37],
  iShares: [98, 95, 86, 75, 64, 52, 40, 40, 40, 40],
};
const FIRST_POINT = 30;
const STEP = 5;

/** Without a target, it is the fund for those who retired long ago. */
export function targetDateShares(yearsLeft = -Infinity, house?: House): Shares {
  const path = (house && PATHS[house]) ?? USUAL;
  const at = Math.min(path.length - 1, Math.max(0, (FIRST_POINT - yearsLeft) / STEP));
  const [before, after] = [path[Math.floor(at)], path[Math.ceil(at)]];
  const stocks = before + (after - before) * (at % 1);
  // Near retirement, the houses move part of the bonds to short, inflation-protected ones.
  const sheltered = Math.min(15, Math.max(0, 60 - stocks) / 2);
  return blend(
    [100 - sheltered, allocation((100 * stocks) / (100 - sheltered))],
    [sheltered, SHORT_TIPS],
  );
}
