import { ageNow, type AnswerSource, type CarriedAnswers } from "@/lib/advice/carried-answers";
import type { Circumstances } from "@/lib/advice/circumstances";
import { axiomsOf, type Opening } from "@/lib/advice/opening";
import { wordsOf } from "@/lib/advice/self-description";
import { BallastError } from "@/lib/errors";
import type { Axioms } from "@/lib/robust/preferences";
import { carriedIn, earlierIn } from "@/lib/server/clients/sessions/carried";
import { reviewedId } from "@/lib/server/clients/sessions/find-session";
import {
  historyOf,
  medianSeconds,
  openedOf,
  openingOf,
} from "@/lib/server/clients/sessions/history";
import { db } from "@/lib/server/platform/database/client";
import type { Client, Question, Session } from "@/lib/server/platform/database/generated/client";

/** A person's newest answers, from whichever goal or household they were given for. */
export interface Profile {
  answers: CarriedAnswers;
  /** What is true of the person whatever the money, with their age moved on to today. */
  personal: Pick<Circumstances, "age" | "experience" | "emergencySavings">;
  replies: Opening["replies"];
  axioms: Axioms;
}

/** Fewer choices than the shortest survey say too little to carry to other money. */
const FEWEST_ANSWERS = 4;

type Answered = Session & { questions: Question[] };

function answersIn(session: Answered, isSample: boolean): CarriedAnswers | null {
  if (session.basis === "profile") return carriedIn(session);
  const { id: sessionId, amount, currency, horizonMonths, questions } = session;
  const steps = historyOf(questions);
  const earlier = earlierIn(session);
  const told = steps.filter(({ choice }) => choice !== "unsure").length;
  if (steps.length === 0 || (!earlier && told < FEWEST_ANSWERS)) return null;
  const last = Math.max(...questions.map((row) => Number(row.withdrawnAt ?? row.answeredAt)));
  const answeredAt = new Date(last).toISOString();
  return {
    source: { sessionId, answeredAt, amount, currency, horizonMonths },
    steps,
    medianSeconds: isSample ? null : medianSeconds(questions),
    earlier,
    words: wordsOf(openedOf(session)),
  };
}

function profileIn(session: Answered, isSample: boolean): Profile[] {
  const answers = answersIn(session, isSample);
  const { circumstances, replies } = openingOf(session);
  if (!answers || !circumstances) return [];
  const { age, experience, emergencySavings } = circumstances;
  // A borrowing session moved the age on when it was opened.
  const statedAt = session.basis === "profile" ? session.createdAt : answers.source.answeredAt;
  return [
    {
      answers,
      personal: { age: ageNow(age, new Date(statedAt), new Date()), experience, emergencySavings },
      // The profile has no use for the exact survey's questions on scale and law invariance.
      replies: replies?.filter(({ shown }) => shown.topic !== "scale" && shown.topic !== "law"),
      axioms: {
        lawInvariant: true,
        scaleInvariant: session.axioms !== null && axiomsOf(openedOf(session)).scaleInvariant,
      },
    },
  ];
}

/**
 * From their newest answers, or from one session's. A closed session may be a mistake, so it counts
 * only if no other is left, and one that was approved comes first.
 */
export async function findProfile(
  { id, firmId, isSample }: Client,
  sessionId?: string,
): Promise<Profile | null> {
  const approved = { approvals: { some: {} } };
  for (const standing of [
    { status: { not: "closed" as const } },
    { OR: [approved, { jointSession: approved }] },
    {},
  ]) {
    const sessions = await db().session.findMany({
      where: {
        firmId,
        clientId: id,
        id: sessionId,
        AND: [standing, { OR: [{ settledAt: { gt: 0 } }, { basis: "profile" }] }],
      },
      include: { questions: { orderBy: { position: "asc" } } },
      orderBy: { id: "asc" },
    });
    const when = ({ answers }: Profile): number => Date.parse(answers.source.answeredAt);
    const [latest] = sessions
      .flatMap((session) => profileIn(session, isSample))
      .sort((one, other) => when(other) - when(one));
    if (latest) return latest;
  }
  return null;
}

export async function requireProfile(person: Client, sessionId?: string): Promise<Profile> {
  const profile = await findProfile(person, sessionId);
  if (profile) return profile;
  throw new BallastError(
    "conflict",
    `${person.name} has given too few answers to go on. Open a session with a full survey.`,
  );
}

/** The session whose pages show some carried answers. Null if it was a household's that is erased. */
export async function findSourceSession(
  { firmId }: Pick<Session, "firmId">,
  { sessionId }: AnswerSource,
): Promise<string | null> {
  const session = await db().session.findFirst({
    where: { firmId, id: sessionId },
    select: { id: true, jointSessionId: true },
  });
  return session && reviewedId(session);
}
