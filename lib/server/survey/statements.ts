import { axiomsOf, hasSettledAxioms } from "@/lib/advice/opening";
import { sortYears } from "@/lib/exact-survey/kinds-of-year";
import type { Option, Step, YearKind } from "@/lib/elicitation/question";
import { BallastError } from "@/lib/errors";
import type { Gamble, StatementInput, WithdrawStatementInput } from "@/lib/inputs/statements";
import { toDistribution } from "@/lib/risk/distribution";
import {
  recommendWhenReady,
  requestRecommendation,
} from "@/lib/server/advice/drafts/recommend-when-ready";
import { changeSession } from "@/lib/server/clients/sessions/change-session";
import {
  findSession,
  reviewedId,
  type SessionRow,
} from "@/lib/server/clients/sessions/find-session";
import {
  historyRows,
  loadQuestions,
  openedOf,
  shownIn,
} from "@/lib/server/clients/sessions/history";
import {
  refuseBorrowed,
  refuseClosed,
  refuseSuperseded,
  refuseTooMany,
} from "@/lib/server/clients/sessions/refusals";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { found, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Session } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { isOpen } from "./current-step";
import { insertAnswered } from "./insert-answered";

/** The kinds of year that a payoff must be tied to, or null for a client to whom they do not matter. */
export async function yearsFor(
  session: Session,
): Promise<{ kind: YearKind; probability: number }[] | null> {
  if (axiomsOf(openedOf(session)).lawInvariant) return null;
  return sortYears((await loadScenarioSet(session.firmId, session.scenarioSetId)).market).kinds;
}

function toOption(gamble: Gamble, years: Awaited<ReturnType<typeof yearsFor>>): Option {
  const outcomes = gamble.map(({ outcome }) => outcome);
  if (new Set(outcomes).size === 1) return { sure: outcomes[0] };
  if (!years)
    return toDistribution(
      outcomes,
      gamble.map(({ chance }) => chance),
    );
  if (outcomes.length !== years.length) {
    throw new BallastError(
      "invalid_input",
      `Give one outcome for each of the ${years.length} kinds of year.`,
    );
  }
  return {
    outcomes,
    probabilities: gamble.map(({ chance }) => chance / 100),
    years: years.map(({ kind }) => kind),
  };
}

function stepsOf(statement: StatementInput, option: (gamble: Gamble) => Option): Step[] {
  const against = (other: Option, choice: Step["choice"]): Step => ({
    question: { purpose: "advisor", options: [option(statement.gamble), other] },
    choice,
  });
  switch (statement.kind) {
    case "comparison":
      return [against(option(statement.other), "first")];
    case "equivalent":
      return [against({ sure: statement.low }, "indifferent")];
    case "range":
      return [
        against({ sure: statement.low }, "first"),
        against({ sure: statement.high }, "second"),
      ];
  }
}

/** A survey under way goes on from the new answers. A finished one gets a new recommendation. */
async function changeAnswers(
  actor: AdvisorActor,
  session: SessionRow,
  action: `${string}.${string}`,
  write: (tx: Transaction) => Promise<unknown>,
): Promise<void> {
  const { firmId, clientId, id: sessionId } = session;
  refuseClosed(session);
  refuseSuperseded(session);
  await transact(async (tx) => {
    await changeSession(tx, session, isOpen(session) ? {} : { status: "answered" });
    await tx.question.deleteMany({ where: { firmId, sessionId, choice: null } });
    await write(tx);
    if (!isOpen(session)) await requestRecommendation(tx, session);
    await audit(tx, actor, action, { clientId, sessionId });
  });
  await recommendWhenReady(firmId, reviewedId(session));
}

export async function enterStatement(
  actor: AdvisorActor,
  statement: StatementInput,
): Promise<void> {
  const session = await findSession(actor, statement.sessionId);
  refuseBorrowed(session);
  if (!hasSettledAxioms(openedOf(session))) {
    throw new BallastError("conflict", "The client must answer the opening questions first.");
  }
  const years = await yearsFor(session);
  const steps = stepsOf(statement, (gamble) => toOption(gamble, years));
  refuseTooMany(historyRows(await loadQuestions(session)).length + steps.length);
  await changeAnswers(actor, session, "statement.entered", (tx) =>
    insertAnswered(tx, session, steps),
  );
}

export async function withdrawStatement(
  actor: AdvisorActor,
  { sessionId, number }: WithdrawStatementInput,
): Promise<void> {
  const session = await findSession(actor, sessionId);
  const row = historyRows(await loadQuestions(session)).at(number - 1);
  const { id } = found(
    row && shownIn(row).purpose === "advisor" && !row.withdrawnAt ? row : null,
    "statement",
  );
  await changeAnswers(actor, session, "statement.withdrawn", (tx) =>
    tx.question.updateMany({
      where: { firmId: actor.firmId, id },
      data: { withdrawnAt: new Date() },
    }),
  );
}
