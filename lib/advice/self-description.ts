// Questions in which the client describes themselves. People repeat these far more steadily than
// their choices, so together they weigh as much.
import { money, spokenFigure } from "@/lib/format/money";
import type { Estimate, ProfileSummary } from "@/lib/profile/summary";
import { total } from "@/lib/risk/vector";
import type { Stake } from "./circumstances";
import type { Opened, Opening, OpeningQuestion, OpeningReply } from "./opening";

export const NOT_SURE = "unsure";

/** From the most cautious to the boldest. */
const REPLIES = {
  willingness: {
    none: "As little as possible, even if it barely grows",
    little: "A little, for slow and steady growth",
    some: "A fair amount, for fair growth",
    much: "A lot, for the most growth over time",
  },
  fall: {
    sell_all: "Sell everything, before it falls further",
    sell_some: "Move some of it somewhere safer",
    hold: "Leave it alone and wait",
    buy: "Invest more while prices are low",
  },
  regret: {
    loss: "The loss, by far",
    loss_mostly: "The loss, a little more",
    gain_mostly: "The missed gain, a little more",
    gain: "The missed gain, by far",
  },
  temperament: {
    avoids: "I avoid a risk whenever I can",
    careful: "I take a risk only when I have to",
    open: "I take a risk when it looks worth it",
    eager: "I take risks more readily than most",
  },
};

export type SelfTopic = keyof typeof REPLIES;
export const SELF_TOPICS = Object.keys(REPLIES) as SelfTopic[];

/** The level on the yardstick that each reply points to, in their order. */
const LEVELS = [20, 42, 68, 92];

/** In points of level: nearly two bands. */
const CLEAR_GAP = 35;

function offered(topic: SelfTopic): OpeningQuestion["replies"] {
  const labels = Object.entries({ ...REPLIES[topic], [NOT_SURE]: "Not sure" });
  return labels.map(([id, label]) => ({ id, label }));
}

export const SELF_DESCRIPTIONS = {
  willingness: () => ({
    title: "How much risk are you willing to take?",
    text: "Money that can grow faster can also fall further. How much risk do you want for this money?",
    replies: offered("willingness"),
  }),
  fall: ({ amount, currency, conventions }: Stake) => ({
    title: "What would you do after a fall?",
    text: `Suppose markets drop, and in a few months your ${money(amount, currency, conventions)} loses ${money(spokenFigure(amount / 5), currency, conventions)}. Nobody knows what comes next. What would you most likely do?`,
    replies: offered("fall"),
  }),
  regret: ({ amount, currency, conventions }: Stake) => {
    const sum = money(spokenFigure(amount / 10), currency, conventions);
    return {
      title: "Which would bother you more?",
      text: `You take a risk and are down ${sum} after a year. Or you play safe, and see that the risk would have made you ${sum}.`,
      replies: offered("regret"),
    };
  },
  temperament: () => ({
    title: "Which sounds most like you?",
    text: "Think of the big money decisions in your life so far, such as a job, a home or a loan.",
    replies: offered("temperament"),
  }),
};

export function isSelfDescription(topic: string): topic is SelfTopic {
  return topic in REPLIES;
}

/**
 * A program written for version 0.1.0 knows no reply to a self-description. It sends none, or the
 * "yes" or "no" that the questions in this place used to take, and must still be able to finish.
 */
export function isSkipped(topic: string, reply: string | undefined): boolean {
  return isSelfDescription(topic) && (reply === undefined || reply === "yes" || reply === "no");
}

/** Their replies by topic. One that they skip in a yearly review stands as it was. */
export function wordsOf({
  opening,
  earlier,
}: Pick<Opened, "opening" | "earlier">): Record<string, string> {
  const given = (opening.replies ?? [])
    .filter(({ shown, reply }) => isSelfDescription(shown.topic) && reply !== NOT_SURE)
    .map(({ shown, reply }) => [shown.topic, reply]);
  return { ...earlier?.words, ...Object.fromEntries(given) };
}

export function levelsOfWords(words: Record<string, string>): { topic: string; level: number }[] {
  return SELF_TOPICS.flatMap((topic) => {
    const place = Object.keys(REPLIES[topic]).indexOf(words[topic]);
    return place < 0 ? [] : { topic, level: LEVELS[place] };
  });
}

type Disagreement = OpeningReply & { choicesAre: "bolder" | "more cautious" };

/** In the first model words were a cross-check: each reply stood for a range of levels. */
const CONSISTENT: Record<string, [number, number] | undefined> = {
  none: [1, 25],
  little: [5, 45],
  some: [20, 75],
  much: [45, 100],
  sell_all: [1, 30],
  sell_some: [1, 60],
  buy: [35, 100],
};

function outsideRanges({ replies = [] }: Opening, { low, high }: Estimate): Disagreement[] {
  return replies.flatMap(({ shown, reply }) => {
    const [least, most] = CONSISTENT[reply] ?? [0, Infinity];
    if (low <= most && high >= least) return [];
    return { shown, reply, choicesAre: low > most ? "bolder" : "more cautious" };
  });
}

/** Where their words as a whole lie far from their choices: the replies that pull that way. */
export function disagreements(
  opening: Opening,
  { level, pointsTo }: ProfileSummary,
): Disagreement[] {
  if (!pointsTo) return outsideRanges(opening, level);
  const { choices, words } = pointsTo;
  if (choices === null || words.length === 0) return [];
  const gap = choices - total(words.map((each) => each.level)) / words.length;
  if (Math.abs(gap) < CLEAR_GAP) return [];
  const pulling = words.filter((each) => Math.sign(gap) * (choices - each.level) >= CLEAR_GAP / 2);
  return (opening.replies ?? [])
    .filter(({ shown }) => pulling.some(({ topic }) => topic === shown.topic))
    .map((said) => ({ ...said, choicesAre: gap > 0 ? "bolder" : "more cautious" }));
}
