// Usage: npm run load   Runs one production process on loopback, on a database that is thrown away.
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { db } from "@/lib/server/platform/database/client";
import { raiseCashRate, untilReoptimised } from "../live/book";
import { invite, sampleFirm, type Owner } from "../live/clients";
import { install } from "../live/installation";
import { copySessions } from "./copy-sessions";
import { timePages } from "./pages";
import { runSurveys, THINK_MS } from "./surveys";

const AT_ONCE = 200;
const BOOK = 1000;
const LIMIT_MS = 15 * 60_000;

const milliseconds = (time: number): string => `${Math.round(time)} ms`;

/** Only the newest sessions stay current, so that the work is the same however much is stored. */
async function timeReoptimising(owner: Owner, marketId: string): Promise<string> {
  const { firmId } = owner;
  const book = await db().session.findMany({
    where: { firmId },
    select: { id: true },
    orderBy: { id: "desc" },
    take: BOOK,
  });
  await db().goal.updateMany({
    where: { firmId, draftSessionId: { lt: book[BOOK - 1].id } },
    data: { draftSessionId: null },
  });
  await raiseCashRate(owner, marketId);
  const start = performance.now();
  await reoptimise(owner, { marketId });
  const { ready } = await untilReoptimised(owner, marketId);
  if (ready !== BOOK) throw new Error(`Only ${ready} of ${BOOK} clients were re-optimised.`);
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

/** Surveys new clients, makes up a whole book with copies of them if need be, and times the advisor's pages. */
async function measure(
  url: string,
  owner: Owner,
  marketId: string,
): Promise<{ sessionIds: string[]; figures: Record<string, string> }> {
  const invited = await invite(owner, marketId, AT_ONCE);
  const sessionIds = invited.map(({ sessionId }) => sessionId);
  const { errors, nextQuestion, result } = await runSurveys(url, invited);
  if (errors > 0) process.exitCode = 1;
  const stored = await db().client.count({ where: { firmId: owner.firmId } });
  if (stored < BOOK) await copySessions(sessionIds, (BOOK - stored) / AT_ONCE);
  const pages = Object.entries(await timePages(url, owner, sessionIds[0]));
  const figures = {
    "Errors in the surveys": String(errors),
    "Next question, median": milliseconds(nextQuestion(0.5)),
    "Next question, 95%": milliseconds(nextQuestion(0.95)),
    "The result, 95%": milliseconds(result(0.95)),
    ...Object.fromEntries(pages.map(([name, time]) => [name, milliseconds(time)])),
    [`Re-optimising ${BOOK} clients`]: await timeReoptimising(owner, marketId),
  };
  return { sessionIds, figures };
}

const installation = install();
setTimeout(() => {
  console.error("The load test ran out of time.");
  void installation.close().finally(() => process.exit(1));
}, LIMIT_MS).unref();

try {
  const { url } = await installation.run(["start"]);
  const owner = await sampleFirm();
  const [{ id: marketId }] = await listMarkets(owner);
  console.log(
    `${AT_ONCE} clients answer at once, each thinking for ${THINK_MS / 1000} s. This takes about eight minutes.`,
  );
  const small = await measure(url, owner, marketId);
  await copySessions(small.sessionIds, (9 * BOOK) / AT_ONCE - 1);
  const large = await measure(url, owner, marketId);
  const rows = Object.entries(small.figures).map(([name, figure]) => [
    name,
    { [`${BOOK} clients stored`]: figure, [`${10 * BOOK} clients stored`]: large.figures[name] },
  ]);
  console.table(Object.fromEntries(rows));
} finally {
  await installation.close();
}
