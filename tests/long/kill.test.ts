import { closingSteps } from "@/lib/advice/closing-mixes";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { takeSurvey } from "@/lib/server/book/samples/take-survey";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { db } from "@/lib/server/platform/database/client";
import { answerOverHttp } from "@/scripts/live/answer-over-http";
import { raiseCashRate, untilReoptimised } from "@/scripts/live/book";
import { invite, sampleFirm } from "@/scripts/live/clients";
import { install } from "@/scripts/live/installation";
import { copySessions } from "@/scripts/load/copy-sessions";
import { eventually } from "../support/postgres";

const SURVEYS = 50;
const BOOK = 200;
/** Two workers, of two jobs each. */
const ALL_BUSY = 4;

let installation;
let webs;
let workers;

beforeEach(async () => {
  installation = install();
  const start = () => installation.run(["start", "--web-only"]);
  webs = [await start(), await start()];
  workers = [await installation.run(["worker"]), await installation.run(["worker"])];
});
afterEach(() => installation.close());

async function countJobs(where = "true") {
  const [{ count }] = await db().$queryRawUnsafe(
    `SELECT count(*)::int FROM graphile_worker.jobs WHERE ${where}`,
  );
  return count;
}

/** A firm whose whole book waits to be re-optimised. */
async function firmWithBook() {
  const owner = await sampleFirm();
  const [{ id: marketId }] = await listMarkets(owner);
  const [first] = await invite(owner, marketId, 1);
  await takeSurvey(first.token, first.client);
  await copySessions([first.sessionId], BOOK - 1);
  await raiseCashRate(owner, marketId);
  return { owner, marketId };
}

/** Each request goes to the other web process, as a balancer with no sticky sessions would send it. */
function startSurveys(invited) {
  const failures = [];
  const answers = invited.map(() => []);
  const picks = invited.map(() => []);
  const finished = invited.map((each, k) => {
    let turn = k;
    return answerOverHttp(each, {
      server: () => webs[turn++ % 2].url,
      thinkMs: () => 1000,
      onFailure: (reason) => failures.push(reason),
      onExchange: ({ before, move, reply }) => {
        expect(reply.applied).toBe(true);
        if (move.type === "answer")
          answers[k].push({ options: before.step.options, choice: move.choice });
        if (move.type === "finish" && move.pick)
          picks[k] = closingSteps(before.step.mixes, move.pick);
      },
    });
  });
  return { failures, answers, picks, finished: Promise.all(finished) };
}

const asAnswer = ({ question, choice }) => ({ options: question.options, choice });

const KILLS = {
  "a web process": [() => webs[0].stop("SIGKILL"), ["unreachable"]],
  "a worker": [() => workers[0].stop("SIGKILL"), []],
  Postgres: [() => installation.killPostgres(), ["unavailable"]],
};

test.each(Object.keys(KILLS))(
  "kill -9 of %s, amid 50 surveys and a book of jobs, loses nothing",
  async (victim) => {
    const [kill, expectedFailures] = KILLS[victim];
    const { owner, marketId } = await firmWithBook();
    const { firmId } = owner;
    const invited = await invite(owner, marketId, SURVEYS);
    const { failures, answers, picks, finished } = startSurveys(invited);
    await eventually(() => expect(answers.every(({ length }) => length > 0)).toBe(true));
    await reoptimise(owner, { marketId });
    await eventually(async () =>
      expect(await countJobs("locked_by IS NOT NULL AND task_identifier = 'reoptimise'")).toBe(
        ALL_BUSY,
      ),
    );
    expect(await db().session.count({ where: { firmId, status: "answering" } })).toBe(SURVEYS);
    await kill();

    expect((await finished).map(({ step }) => step.kind)).toEqual(Array(SURVEYS).fill("result"));
    expect([...new Set(failures)]).toEqual(expectedFailures);
    for (const [k, session] of invited.entries()) {
      const [{ steps }] = (await getSession(owner, session)).respondents;
      expect(steps.map(asAnswer)).toEqual([...answers[k], ...picks[k].map(asAnswer)]);
    }
    const sessionId = { in: invited.map((each) => each.sessionId) };
    const audited = await db().auditEvent.count({
      where: { sessionId, action: "comparison.answered" },
    });
    expect(audited).toBe(answers.flat().length);

    expect(await untilReoptimised(owner, marketId)).toMatchObject({ ready: BOOK, failed: 0 });
    await eventually(async () => expect(await countJobs()).toBe(0));
    expect(await db().recommendation.count({ where: { firmId, origin: "new_market" } })).toBe(BOOK);
    expect(await db().recommendation.count({ where: { sessionId } })).toBe(SURVEYS);

    const logs = [...webs, ...workers].flatMap(({ log }) => log);
    expect(logs.filter((line) => !line.startsWith('{"time"'))).toEqual([]);
    for (const secret of ["Sample", owner.email, ...invited.map(({ token }) => token)]) {
      expect(logs.join("\n")).not.toContain(secret);
    }
  },
);
