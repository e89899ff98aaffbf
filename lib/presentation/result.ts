import { allocationLines, type AllocationLine } from "@/lib/advice/allocation";
import { concentrations } from "@/lib/advice/concentration";
import type { Falls } from "@/lib/advice/falls";
import { isKept } from "@/lib/advice/held/kept";
import { investmentsOf, type Investment } from "@/lib/advice/investments";
import { outlook, restsOnLuck, type Outlook } from "@/lib/advice/outlook";
import { isPooled } from "@/lib/advice/pooled";
import type { Finding, Findings, Recommendation } from "@/lib/advice/recommendation";
import { limitSourceOf, type LimitSource } from "@/lib/advice/who-said";
import { percent } from "@/lib/locale/formats";
import { assetBounds } from "@/lib/portfolio/constraints";
import { portfolioReturns } from "@/lib/portfolio/market";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { bandOf, type Band } from "@/lib/profile/bands";
import { WORTH_CONFIDENCE } from "@/lib/profile/confidence";
import { riskLevel } from "@/lib/profile/risk-level";
import type { ProfileSummary } from "@/lib/profile/summary";
import { ascendingOrder } from "@/lib/risk/vector";
import { currencyWarnings } from "./funds";
import { numberSteps, type NumberedStep } from "./answers";
import { classLines } from "./class-lines";
import { comfortOf, doubtAbout, type Comfort } from "./comfort";
import { describeConcentration } from "./concentration";
import { howItCounted, type Counted } from "./counted";
import { LUCKY_HISTORY } from "./outlook";
import { mainReason } from "./reason";
import { whyThisMix } from "./why";
import type { Worth } from "./worth";

/** A recommendation for one person. On a partner's link, use `linkView`. */
export interface ResultView extends Worth {
  amount: number;
  lines: AllocationLine[];
  /** The same mix, as the things that are bought. */
  investments: Investment[];
  /** The same money, by class of asset. */
  classes: AllocationLine[];
  outlook: Outlook;
  /** The gain in a bad twelve months, whatever the horizon. Null before version 0.3.0. */
  badYear: number | null;
  /** The last day of the worst scenario, of the history that resampled ones draw on, or of a table's worst crisis. */
  worstEnded: string;
  /** What the mix went through in the real past. Null in what version 0.1.0 stored. */
  falls: Falls | null;
  /** This person's own, as a share of the amount. Null where they gave none. */
  bearableLoss: number | null;
  limitSource: LimitSource;
  /** The name of the firm's model that the mix is, if it is one. */
  model: string | null;
  /** The firm uses only its models, and none keeps within the client's limits. */
  noModelFits: boolean;
  /** The mix's. */
  riskLevel: number;
  riskBand: Band;
  profile: ProfileSummary | null;
  /** This person's own. Null where their answers settle no level. */
  comfort: Comfort | null;
  /** Why they settle none, where the answers are the reason. */
  doubt: ReturnType<typeof doubtAbout>;
  /** The one sentence that best says why the mix takes this much risk. */
  reason: string;
  /** How each thing that this person said counted. */
  counted: Counted[];
  restsOn: NumberedStep[];
  answersConflict: boolean;
  capacity: Findings["capacity"];
  /** The risk level to which the dates on which the money is needed held the mix, if they did. */
  heldTo?: number;
  /** The mix is a household's. */
  shared: boolean;
  /** The advisor chose these weights by hand. */
  overridden: boolean;
  /** A bad year loses more than the bearable loss, as only an override or the nearest model can. */
  exceedsLimit: boolean;
  /** The bounds that the mix lies on, such as "at most 30% in US stocks". */
  atBounds: string[];
  /** What each part is for, and which limit shaped the mix, a sentence each. */
  why: string[];
  /** A warning, where one company or one narrow class decides too much. */
  concentration: string | null;
  /** Reasons to doubt the history behind the figures. */
  warnings: string[];
  /** Where the data comes from, and what the firm assumed. */
  source: string;
}

function boundsReached({ origin, weights, findings, scenarioSet }: Recommendation): string[] {
  if (origin === "override" || findings.model) return [];
  return scenarioSet.market.assets.flatMap((asset, i) => {
    if (isKept(scenarioSet, i)) return [];
    const { lower, upper } = assetBounds(findings.constraints, i);
    const isAt = (bound: number): boolean => Math.abs(weights[i] - bound) < 1e-6;
    if (lower > 0 && isAt(lower)) return `at least ${percent(lower)} in ${asset}`;
    return upper < 1 && isAt(upper) ? `at most ${percent(upper)} in ${asset}` : [];
  });
}

/** What is said of the mix itself, whoever reads it. */
export function accountOf(
  recommendation: Recommendation,
): Pick<ResultView, "investments" | "why" | "concentration" | "falls" | "model" | "noModelFits"> {
  const { weights, findings, scenarioSet } = recommendation;
  return {
    investments: investmentsOf(recommendation),
    why: whyThisMix(recommendation),
    concentration: describeConcentration(concentrations(scenarioSet, weights)),
    falls: findings.falls ?? null,
    model: findings.model?.name ?? null,
    noModelFits: findings.noModelFits ?? false,
  };
}

/** How sure a finding is. */
export function certaintyOf(
  person: Finding,
): Pick<ResultView, "worthConfidence" | "likelyWorth" | "profile"> {
  return {
    worthConfidence: isPooled(person) ? WORTH_CONFIDENCE : null,
    likelyWorth: person.likelyWorth ?? null,
    profile: person.profile ?? null,
  };
}

/** `sessionId` is that of the person whose view this is. */
export function resultView(recommendation: Recommendation, sessionId: string): ResultView {
  const { amount, currency, weights, findings, scenarioSet } = recommendation;
  const { market, periods, horizonMonths, origin } = scenarioSet;
  const [person] = findings.people.filter((each) => each.sessionId === sessionId);
  const { maxTailLoss } = findings.constraints;
  const [worst] = ascendingOrder(portfolioReturns(market, weights));
  const level = riskLevel(scenarioSet, weights);
  const lines = allocationLines(market.assets, weights, amount);
  return {
    amount,
    currency,
    horizonMonths,
    lines,
    classes: classLines(scenarioSet.assets, weights, lines),
    outlook: outlook(market, weights, amount),
    badYear: findings.badYear ?? null,
    worstEnded: (scenarioSet.generated && findings.falls?.worst?.trough) || periods[worst].to,
    bearableLoss: person.opening.circumstances?.bearableLoss ?? null,
    limitSource: limitSourceOf(findings.people),
    riskLevel: level,
    riskBand: bandOf(level),
    worth: person.worth,
    ...certaintyOf(person),
    comfort: comfortOf(person),
    doubt: doubtAbout(person),
    reason: mainReason(recommendation, person),
    counted: howItCounted(recommendation, person, "you"),
    restsOn: isPooled(person)
      ? []
      : numberSteps(person.steps).filter((_, step) => person.restsOn.includes(step)),
    answersConflict: person.calibration.inconsistency > 0,
    capacity: findings.capacity,
    heldTo: findings.dates?.binds ? findings.dates.maxLevel : undefined,
    shared: findings.people.length > 1,
    overridden: recommendation.origin === "override",
    exceedsLimit: brokenConstraints(market, { maxTailLoss }, weights).length > 0,
    atBounds: boundsReached(recommendation),
    ...accountOf(recommendation),
    warnings: [
      ...currencyWarnings(currency, origin.currency),
      ...(restsOnLuck(scenarioSet, weights) ? [LUCKY_HISTORY] : []),
      ...scenarioSet.warnings,
    ],
    source: [origin.source, ...origin.assumptions].join(" "),
  };
}
