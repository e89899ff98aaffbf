import type { GoalTotal } from "@/lib/advice/goal-totals";
import type { Status } from "@/lib/advice/attention";
import type { AnswerSource, Basis } from "@/lib/advice/carried-answers";
import type { Stake } from "@/lib/advice/circumstances";
import type { Finding } from "@/lib/advice/recommendation";
import { horizon } from "@/lib/format/dates";
import { count, day, money } from "@/lib/locale/formats";

/** "$250,000 over one year". */
export function describeStake(stake: Stake & { horizonMonths: number }): string {
  return `${money(stake.amount, stake.currency)} over ${horizon(stake.horizonMonths)}`;
}

export function describePending({ status, basis }: { status: Status; basis: Basis }): string {
  const subject = basis === "yearly_review" ? "The yearly review" : "The survey";
  if (status === "invited") return `${subject} has not been started.`;
  if (status === "answering") return `${subject} is under way.`;
  if (status === "answered") return "A mix is being worked out.";
  return `${basis === "yearly_review" ? subject : "A mix"} awaits your sign-off.`;
}

export function describeTotal(total: GoalTotal): string {
  const { currency, goals, amount, approvedAmount, held } = total;
  const sentences = [`In ${count(goals, "goal")}.`];
  if (held !== null) sentences.push(`The holdings come to ${money(held, currency)}.`);
  if (approvedAmount > 0 && approvedAmount < amount)
    sentences.push(`The mix below covers the ${money(approvedAmount, currency)} that is approved.`);
  return sentences.join(" ");
}

/** Where borrowed answers come from. It suits the client and the advisor alike. */
export function describeSource(source: AnswerSource): string {
  return `No new questions were asked. This mix rests on the choices made on ${day(source.answeredAt)}, which were about ${describeStake(source)}.`;
}

/** How a yearly review's choices stand to the earlier ones. */
export function describeReview(source: AnswerSource, { profile }: Finding): string {
  const verdict = profile?.changed
    ? "They differ from those, so the mix follows the new ones."
    : "They do not clearly differ from those, so the mix rests on both.";
  return `These choices tested the answers of ${day(source.answeredAt)}. ${verdict}`;
}
