import path from "node:path";
import { parseArgs } from "node:util";
import { standardMarket } from "@/lib/market/assumptions/standard-market";
import { builtInHistory } from "@/lib/market/built-in";
import { buildScenarios, type Scenarios } from "@/lib/market/scenarios";
import { defaultSettings, plainSettings } from "@/lib/market/settings";
import { readOrExit, wholeNumber } from "../support/arguments";
import { loadHistory } from "../support/data";
import { seededRandom } from "../support/random";
import { drawClients } from "./clients";
import { measureExact } from "./exact";
import { readFittedPeople } from "./people";
import { drawSavers, measureReach, measureSavers } from "./savers";
import { predictSecondSitting } from "./second-sitting";
import { settingOf } from "./sitting";
import { measureStandard } from "./standard";
import { sideBySide, type Row } from "./table";
import { formCohort } from "./trial";
import { measureYearlyReview } from "./yearly-review";

const MOST = 9999;
const BUILT_IN = "built-in";
const USAGE =
  `npm run simulate -- [${BUILT_IN} | FILE]… [--history] [--exact] [--review] [--savers COUNT] ` +
  "[--people FITS] [--retest CHOICES] [--each CLIENTS] [--seed N]";

/** With `asItHappened`, history's own means and no bounds, and Shiller's series as the built-in market. */
async function scenariosOf(source: string, asItHappened: boolean): Promise<Scenarios> {
  if (source === BUILT_IN && !asItHappened) {
    const { history, settings } = standardMarket();
    return buildScenarios(history, settings, 12);
  }
  const history = source === BUILT_IN ? builtInHistory() : await loadHistory(source);
  return buildScenarios(history, (asItHappened ? plainSettings : defaultSettings)(history), 12);
}

const { options, markets, people, retest } = await readOrExit(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      savers: { type: "string", default: "300" },
      each: { type: "string", default: "6" },
      seed: { type: "string", default: "1" },
      history: { type: "boolean", default: false },
      exact: { type: "boolean", default: false },
      review: { type: "boolean", default: false },
      people: { type: "string" },
      retest: { type: "string" },
    },
  });
  const sources = positionals.length > 0 || values.retest ? positionals : [BUILT_IN];
  const load = async (source: string): Promise<[string, Scenarios]> => [
    path.parse(source).name,
    await scenariosOf(source, values.history),
  ];
  return {
    options: {
      ...values,
      savers: wholeNumber("savers", values.savers, MOST),
      each: wholeNumber("each", values.each, MOST),
      seed: wholeNumber("seed", values.seed, MOST),
    },
    markets: await Promise.all(sources.map(load)),
    people: values.people ? readFittedPeople(values.people) : [],
    retest: values.retest ? predictSecondSitting(values.retest) : undefined,
  };
});
const clients = drawClients(options.each, options.seed);

function measure(scenarios: Scenarios): Row[] {
  if (options.exact) {
    const cohort = formCohort(scenarios.market, scenarios.constraints, clients);
    const { rows, overstated } = measureExact(cohort, options.seed);
    if (overstated > 0) process.exitCode = 1;
    return rows;
  }
  const setting = settingOf(scenarios);
  if (options.review) return measureYearlyReview(setting, options.seed);
  const random = seededRandom(options.seed);
  const savers = drawSavers(options.savers, random);
  return [
    ...measureSavers(setting, "Savers", savers, random),
    ...(people.length > 0 ? measureSavers(setting, "Fitted people", people, random) : []),
    ...measureReach(setting, savers),
    ...measureStandard(setting, clients, random),
  ];
}

const columns = new Map<string, Row[]>();
for (const [name, scenarios] of markets) {
  console.error(`Surveying on ${name}`);
  columns.set(name, measure(scenarios));
}
if (columns.size > 0) console.log(sideBySide("Simulated clients", columns));
if (retest) console.log(sideBySide("Real people", new Map([["Second sitting", retest]])));
