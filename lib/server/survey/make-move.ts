import type { ClosingKind } from "@/lib/advice/closing";
import type { ClientFacts } from "@/lib/advice/facts";
import { faultyFigure } from "@/lib/advice/goal-figures";
import { begin, misread, nextOpeningQuestion, stepBack, type Opening } from "@/lib/advice/opening";
import { isSkipped, NOT_SURE } from "@/lib/advice/self-description";
import { isLongRun } from "@/lib/advice/survey-design";
import { BallastError } from "@/lib/errors";
import type { Move } from "@/lib/inputs/survey";
import { conventions } from "@/lib/locale/current";
import type { MoveReply } from "@/lib/presentation/survey-state";
import { requestRecommendation } from "@/lib/server/advice/drafts/recommend-when-ready";
import { recordFacts } from "@/lib/server/clients/facts";
import { changeSession, ignoreStale } from "@/lib/server/clients/sessions/change-session";
import {
  answeredByClient,
  openedOf,
  openingOf,
  openQuestion,
} from "@/lib/server/clients/sessions/history";
import { audit } from "@/lib/server/platform/audit/record";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { closingFor, recordClosing } from "./closing-check";
import { canGoBack, chooseNextQuestion, isOpen } from "./current-step";
import { getSurvey } from "./get-survey";
import { adoptGoalFigures } from "./goal-questions";
import { openLink, type Survey } from "./open-link";
import { latestApproval } from "./result-step";

/** What one move changes. It all commits together, with its audit row. */
interface Change {
  action: `${string}.${string}`;
  session?: Prisma.SessionUncheckedUpdateManyInput;
  write?: (tx: Transaction) => Promise<unknown>;
}

function outOfTurn(): BallastError {
  return new BallastError("conflict", "The survey is not at that step.");
}

function withOpening(opening: Opening): Change["session"] {
  return {
    opening: toJson(opening),
    status: "answering",
    flags: misread(opening) ? ["misread"] : [],
  };
}

function replyToOpening({ session }: Survey, given: string | undefined): Change {
  const opening = openingOf(session);
  const shown =
    opening.circumstances &&
    nextOpeningQuestion(openedOf(session), { ...session, conventions: conventions() });
  if (!shown) throw outOfTurn();
  const ids = shown.replies.map(({ id }) => id);
  const reply = isSkipped(shown.topic, given) ? NOT_SURE : given;
  if (reply === undefined || !ids.includes(reply))
    throw new BallastError("invalid_input", `reply: choose one of ${ids.join(", ")}.`);
  const replies = [...(opening.replies ?? []), { shown, reply }];
  return { action: "opening_question.answered", session: withOpening({ ...opening, replies }) };
}

function goBack(survey: Survey): Change {
  if (!canGoBack(survey)) throw outOfTurn();
  const { session, questions } = survey;
  const { firmId } = session;
  const last = answeredByClient(questions).at(-1);
  return {
    action: "answer.taken_back",
    session: last ? {} : withOpening(stepBack(openingOf(session))),
    write: async (tx) => {
      await tx.question.deleteMany({ where: { firmId, sessionId: session.id, choice: null } });
      if (last)
        await tx.question.updateMany({
          where: { firmId, id: last.id },
          data: { withdrawnAt: new Date() },
        });
    },
  };
}

async function finish(survey: Survey, pick?: ClosingKind): Promise<Change> {
  const { session, questions } = survey;
  const opening = openingOf(session);
  const isAsking =
    !opening.circumstances ||
    nextOpeningQuestion(openedOf(session), session) ||
    openQuestion(questions);
  if (isAsking || (await chooseNextQuestion(survey))) throw outOfTurn();
  // Where the mix is held back there was nothing to pick from.
  const closing = pick && !survey.holdsMix ? await closingFor(survey, pick) : undefined;
  return {
    action: "survey.finished",
    session: {
      status: "answered",
      settledAt: session.revision,
      // An earlier pick was among mixes that newer answers have replaced. The first model keeps it as an answer.
      closing: closing ? toJson(closing) : isLongRun(openedOf(session)) ? Prisma.DbNull : undefined,
    },
    write: async (tx) => {
      if (closing) await recordClosing(tx, survey, closing);
      await adoptGoalFigures(tx, survey.actor, session);
      await requestRecommendation(tx, session);
    },
  };
}

async function acknowledge({ session }: Survey): Promise<Change> {
  const approval = isOpen(session) ? null : await latestApproval(session);
  if (!approval || approval.acknowledgedBy.some(({ sessionId }) => sessionId === session.id))
    throw outOfTurn();
  const data = { firmId: session.firmId, approvalId: approval.id, sessionId: session.id };
  return { action: "result.acknowledged", write: (tx) => tx.acknowledgement.createMany({ data }) };
}

async function giveFacts(tx: Transaction, survey: Survey, given?: ClientFacts): Promise<void> {
  if (!given || !survey.asksForFacts) return;
  const { clientId, currency } = survey.session;
  const giver = { givenBy: "client", giverName: survey.names.clientName } as const;
  await recordFacts(tx, survey.actor, { clientId, currency, given, giver });
}

async function changeFor(survey: Survey, move: Move): Promise<Change> {
  const { session, questions } = survey;
  if (move.type === "acknowledge") return acknowledge(survey);
  if (!isOpen(session)) throw outOfTurn();
  switch (move.type) {
    case "circumstances": {
      const opening = openingOf(session);
      if (opening.circumstances) throw outOfTurn();
      const fault = faultyFigure(move.circumstances, opening.earlierCircumstances);
      if (fault) throw new BallastError("invalid_input", `circumstances.figures.at: ${fault}`);
      return {
        action: "circumstances.given",
        session: withOpening(begin(opening, move.circumstances)),
        write: (tx) => giveFacts(tx, survey, move.facts),
      };
    }
    case "opening":
      return replyToOpening(survey, move.reply);
    case "answer": {
      const open = openQuestion(questions);
      if (!open) throw outOfTurn();
      const where = { firmId: session.firmId, id: open.id };
      const data = { choice: move.choice, answeredAt: new Date() };
      return {
        action: "comparison.answered",
        write: (tx) => tx.question.updateMany({ where, data }),
      };
    }
    case "back":
      return goBack(survey);
    case "finish":
      return finish(survey, move.pick);
  }
}

async function apply(survey: Survey, move: Move, lastMove: string): Promise<void> {
  const { actor, session } = survey;
  const change = await changeFor(survey, move);
  await transact(async (tx) => {
    await changeSession(tx, session, { ...change.session, lastMove });
    await change.write?.(tx);
    await audit(tx, actor, change.action, { clientId: session.clientId, sessionId: session.id });
  });
}

/**
 * Stores one move, and only then works out the next step. A move counts only for the revision that
 * it names, so it is safe to send again after a lost reply, a double click or from a second tab.
 */
export async function makeMove(token: string, move: Move): Promise<MoveReply> {
  const survey = await openLink(token);
  const text = JSON.stringify(move);
  let applied = survey.session.lastMove === text;
  if (survey.session.revision === move.revision) {
    applied = await apply(survey, move, text).then(
      () => true,
      async (error: unknown) => {
        ignoreStale(error);
        return (await openLink(token)).session.lastMove === text;
      },
    );
  }
  return { applied, survey: await getSurvey(token) };
}
