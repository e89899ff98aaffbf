import { isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import { sideOf, type Changes, type Effect } from "@/lib/advice/changes";
import { movedBetween } from "@/lib/advice/mix";
import { BallastError } from "@/lib/errors";
import type { SessionRef } from "@/lib/inputs/sessions";
import { namesIn } from "@/lib/server/advice/review/find-reviewed";
import { findEarlierAdvice } from "@/lib/server/clients/goals/find-advice";
import { getSession, type SessionDetail } from "@/lib/server/clients/sessions/get-session";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import type { Actor } from "@/lib/server/platform/actor";
import { attribute, type Advice } from "./attribute";

// Keyed by the two recommendations, which never change, and their sessions' revisions.
const cached = new LRUCache<string, Effect[]>({ max: 500 });

type Overview = Omit<Changes, "effects">;

async function lookBack(
  detail: SessionDetail,
): Promise<{ overview: Overview; before: Advice; after: Advice } | null> {
  const { session, recommendation: now } = detail;
  const last = now && (await findEarlierAdvice(session));
  if (!now || !last) return null;
  const then = await loadRecommendation(session.firmId, last.recommendationId);
  const people = namesIn(detail).map((name, k) => {
    const person = now.findings.people[k];
    return {
      name,
      answeredAgain: !isDeepStrictEqual(person.steps, then.findings.people[k].steps),
      hasChanged: session.basis === "yearly_review" ? (person.profile?.changed ?? null) : null,
    };
  });
  return {
    overview: {
      since: last.approvedAt ?? then.createdAt,
      wasApproved: last.approvedAt !== null,
      before: sideOf(then, now.scenarioSet),
      after: sideOf(now),
      moved: movedBetween(then, now),
      people,
    },
    before: { session: last.session, recommendation: then },
    after: { session, recommendation: now },
  };
}

/** What moved, without the solves that say why. Null where there is nothing to compare. */
export async function findChanges(detail: SessionDetail): Promise<Overview | null> {
  return (await lookBack(detail))?.overview ?? null;
}

export async function explainChanges(actor: Actor, ref: SessionRef): Promise<Changes> {
  const found = await lookBack(await getSession(actor, ref));
  if (!found) {
    throw new BallastError(
      "conflict",
      "There is nothing to compare: this session and an earlier one of its goal must each have a recommendation.",
    );
  }
  const { overview, before, after } = found;
  const key = [before, after]
    .flatMap(({ session, recommendation }) => [recommendation.id, session.revision])
    .join("/");
  const effects = cached.get(key) ?? (await attribute(before, after));
  cached.set(key, effects);
  return { ...overview, effects };
}
