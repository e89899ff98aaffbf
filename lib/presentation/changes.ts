import {
  isFelt,
  type Cause,
  type Changes,
  type Effect,
  type PersonChange,
  type Side,
} from "@/lib/advice/changes";
import { NEEDED_IN } from "@/lib/advice/circumstances";
import { NOTICEABLE_MOVE } from "@/lib/advice/mix";
import { horizon } from "@/lib/format/dates";
import { listed } from "@/lib/format/lists";
import { count, day, money, percent } from "@/lib/locale/formats";
import { circumstanceFacts } from "./circumstances";

type Overview = Omit<Changes, "effects">;

export const CAUSE_NAMES: Record<Cause, string> = {
  restart: "Starting afresh",
  market: "The market",
  money: "The money",
  client: "The client",
  advisor: "Your adjustments",
};

/** Answers vary a little from day to day, so a mix that moves less than this is as it was. */
const SMALL_MOVE = 0.05;

const CLEAR_POINTS = 5;

export function changesHeadline({ before, after, moved, since }: Overview): string {
  const [from, to] = [before.riskLevel, after.riskLevel];
  if (moved < NOTICEABLE_MOVE) return `The mix is the same as on ${day(since)}`;
  if (moved < SMALL_MOVE) return `The mix is much the same as on ${day(since)}`;
  if (Math.abs(to - from) <= 2) return `The mix has changed since ${day(since)}, but not its risk`;
  return `The mix is ${to > from ? "bolder" : "safer"} than on ${day(since)}`;
}

export function changesInFigures({ before, after, moved }: Overview): string {
  const [from, to] = [before.riskLevel, after.riskLevel];
  const level = from === to ? `stays at ${to}` : `goes from ${from} to ${to}`;
  return moved < NOTICEABLE_MOVE
    ? `Its risk level ${level}.`
    : `Its risk level ${level}, and ${percent(moved, moved < 0.01 ? 1 : 0)} of the money would change investment.`;
}

const MAIN_REASONS: Record<Cause, string> = {
  restart: "working the earlier mix out afresh",
  market: "the market",
  money: "the money",
  client: "the client's answers",
  advisor: "your adjustments",
};

export function mainReason({ moved, effects }: Changes): string {
  if (moved < SMALL_MOVE) return "";
  const [largest] = [...effects].sort((one, other) => other.moved - one.moved);
  return `The largest cause is ${MAIN_REASONS[largest.cause]}.`;
}

function describePerson({ name, answeredAgain, hasChanged }: PersonChange): string {
  if (!answeredAgain) return `${name} was asked nothing new.`;
  if (hasChanged === null) return `${name} has answered again since.`;
  return hasChanged
    ? `${name} chose differently from before, so the profile now follows the new answers.`
    : `${name} chose much as before, so the new answers only refine the profile.`;
}

/** A review can move the mix some way without showing that anyone has changed. */
function describeClient({ people }: Overview, { from, to }: Effect): string {
  const isUnproven = people.every(({ hasChanged }) => hasChanged === false);
  return isUnproven && Math.abs(to - from) > CLEAR_POINTS
    ? `The new choices lean ${to > from ? "bolder" : "safer"}, though not enough to show that they have changed. Ask them about it.`
    : people.map(describePerson).join(" ");
}

function describeMarket({ before: { market: then }, after: { market: now } }: Overview): string {
  if (then.marketId !== now.marketId) return `From ${then.name} to ${now.name}.`;
  return then.version === now.version
    ? "The same data and assumptions."
    : `${now.name} has new data or assumptions: version ${now.version}, where it was ${then.version}.`;
}

function bearable({ circumstances }: Side): string {
  const share = Math.min(...circumstances.map((each) => each?.bearableLoss ?? 1));
  return share === 1 ? "any" : percent(share, 0);
}

function describeMoney({ before, after }: Overview, effect: Effect): string {
  const terms: Record<string, (side: Side) => string> = {
    amount: ({ amount, currency }) => money(amount, currency),
    horizon: ({ horizonMonths }) => horizon(horizonMonths),
    "largest bearable loss": bearable,
    "part that is kept": ({ kept, currency }) =>
      listed(kept.map(({ symbol, amount }) => `${money(amount, currency)} of ${symbol}`)) ||
      "nothing",
  };
  const sentences = Object.entries(terms).flatMap(([name, read]) =>
    read(before) === read(after) ? [] : `The ${name} went from ${read(before)} to ${read(after)}.`,
  );
  const [was, is] = [before, after].map(({ circumstances }) => circumstances[0]?.neededIn);
  if (is && was !== is) sentences.push(`It is now needed ${NEEDED_IN[is].toLowerCase()}.`);
  if (sentences.length > 0) return sentences.join(" ");
  return isFelt(effect)
    ? "The same amount and horizon, but what the goal can afford has changed."
    : "The same amount, horizon and bearable loss.";
}

function describeCause(changes: Changes, effect: Effect): string {
  switch (effect.cause) {
    case "restart":
      return changes.before.byHand
        ? "The earlier mix was chosen by hand. This is what the earlier answers gave by themselves."
        : "The same answers, market and money, by today's method and the firm's present rules.";
    case "market":
      return describeMarket(changes);
    case "money":
      return describeMoney(changes, effect);
    case "client":
      return describeClient(changes, effect);
    case "advisor":
      return changes.after.byHand ? "You chose this mix by hand." : "You changed the bounds.";
  }
}

function describeEffect(effect: Effect): string {
  if (!isFelt(effect)) return "No effect";
  const points = effect.to - effect.from;
  if (points === 0) return "Same risk level";
  return `${count(Math.abs(points), "point")} ${points > 0 ? "bolder" : "safer"}`;
}

export interface CauseRow {
  name: string;
  what: string;
  effect: string;
  /** Empty where it has no effect. */
  detail: string;
}

/** The market, the money and the client are always listed, since "no effect" is an answer too. */
export function causeRows(changes: Changes): CauseRow[] {
  return changes.effects
    .filter((effect) => isFelt(effect) || !["restart", "advisor"].includes(effect.cause))
    .map((effect) => ({
      name: CAUSE_NAMES[effect.cause],
      what: describeCause(changes, effect),
      effect: describeEffect(effect),
      detail: isFelt(effect) ? `Moves ${percent(effect.moved, effect.moved < 0.01 ? 1 : 0)}` : "",
    }));
}

export const ATTRIBUTION_EXPLAINED =
  "Ballast starts from the earlier mix, changes one thing at a time in this order, and works the mix out again. The points add up to the whole change. The shares moved need not, since one cause can undo another.";

/** What each person now says differently about themselves. Growing older is no news. */
export function circumstanceChanges({
  before,
  after,
  people,
}: Overview): { label: string; was: string; is: string }[] {
  return people.flatMap(({ name }, k) => {
    const [then, now] = [before.circumstances[k], after.circumstances[k]];
    if (!then || !now) return [];
    const was = circumstanceFacts({ ...then, age: now.age }, before);
    // On the same stake, so that a new amount alone does not count as a new bearable loss.
    const onOldStake = circumstanceFacts(now, before);
    return circumstanceFacts(now, after).flatMap(([label, is], row) =>
      was[row][1] === onOldStake[row][1]
        ? []
        : { label: people.length > 1 ? `${label} (${name})` : label, was: was[row][1], is },
    );
  });
}
