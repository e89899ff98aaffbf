import { z } from "zod";
import { optionSchema } from "@/lib/elicitation/question";
import { money, roundFigure } from "@/lib/format/money";
import { CURRENT_MODEL, modelVersionSchema } from "@/lib/profile/model";
import type { Sitting } from "@/lib/profile/sitting";
import { DEFAULT_AXIOMS, type Axioms } from "@/lib/robust/preferences";
import { circumstancesSchema, type Circumstances, type Stake } from "./circumstances";
import { SELF_DESCRIPTIONS, SELF_TOPICS } from "./self-description";
import { isFirstModel, type SurveyDesign } from "./survey-design";
import { lottery } from "./worked-example";

export const TOPICS = ["reading", "reading-again", "scale", "law", ...SELF_TOPICS] as const;
export type Topic = (typeof TOPICS)[number];

/** A question that comes before the comparisons. */
const openingQuestionSchema = z.object({
  topic: z.enum(TOPICS),
  title: z.string(),
  text: z.string(),
  picture: optionSchema.optional(),
  replies: z.array(z.object({ id: z.string(), label: z.string() })),
});
export type OpeningQuestion = z.output<typeof openingQuestionSchema>;

const openingReplySchema = z.object({ shown: openingQuestionSchema, reply: z.string() });
export type OpeningReply = z.output<typeof openingReplySchema>;

/** What the client has said before the comparisons. */
export const openingSchema = z
  .object({
    circumstances: z.optional(circumstancesSchema),
    /** In a session that asks nothing: who gave the purpose, the date and the bearable loss. */
    purposeFrom: z.enum(["client", "advisor"]).optional(),
    /** Set when the client goes back to the page, so that it opens filled in. */
    earlierCircumstances: z.optional(circumstancesSchema),
    replies: z.array(openingReplySchema).optional(),
    /** Settled by the client's first move, so that a survey finishes as it began. */
    model: modelVersionSchema.optional(),
  })
  .describe("Session.opening");
export type Opening = z.output<typeof openingSchema>;

/** A survey's design, with what the client has said in its opening. */
export interface Opened extends SurveyDesign {
  opening: Opening;
  /** In a yearly review, the answers that it tests. */
  earlier?: Sitting;
}

const RIGHT_READING = { reading: "10", "reading-again": "25" };

function chances(hundredths: number[]): OpeningQuestion["replies"] {
  return hundredths.map((number) => ({ id: String(number), label: `${number} in 100` }));
}

const QUESTIONS: Record<Topic, (stake: Stake) => Omit<OpeningQuestion, "topic">> = {
  reading: ({ amount }) => ({
    title: "Your turn",
    text: "What is the chance that this investment loses money?",
    picture: lottery(amount, [-0.12, 0.02, 0.2], [0.1, 0.6, 0.3]),
    replies: chances([0, 10, 30, 60]),
  }),
  "reading-again": ({ amount }) => ({
    title: "Not quite: it was 10 in 100",
    text: "A loss has a minus sign and a striped bar, and its chance stands at the start of its row. Try another. What is the chance that this one loses money?",
    picture: lottery(amount, [-0.06, 0.05, 0.14], [0.25, 0.4, 0.35]),
    replies: chances([0, 25, 35, 40]),
  }),
  scale: ({ amount, currency, conventions }) => {
    const large = roundFigure(amount / 5);
    const small = Math.max(1, roundFigure(large / 500));
    const flip = (loss: number): string =>
      `wins ${money(2 * loss, currency, conventions)} or loses ${money(loss, currency, conventions)}`;
    return {
      title: "Is a good bet good at any size?",
      text: `Suppose you would take a coin flip that ${flip(small)}. Would you be just as willing if it ${flip(large)}?`,
      replies: [
        { id: "no", label: "No, larger stakes make me more careful" },
        { id: "yes", label: "Yes, a good bet is good at any size" },
        { id: "unsure", label: "Not sure" },
      ],
    };
  },
  law: () => ({
    title: "Do only the amounts and the chances matter?",
    text: "Picture two investments with the same gains and losses, and the same chance of each. They differ only in which years turn out badly. Are they equally good to you?",
    replies: [
      { id: "yes", label: "Yes, only the amounts and the chances matter" },
      { id: "no", label: "No, it matters what kind of year a loss falls in" },
      { id: "unsure", label: "Not sure" },
    ],
  }),
  ...SELF_DESCRIPTIONS,
};

export function replyTo({ replies = [] }: Opening, topic: Topic): string | undefined {
  return replies.find(({ shown }) => shown.topic === topic)?.reply;
}

export function isReadingCheck(topic: Topic): topic is keyof typeof RIGHT_READING {
  return topic in RIGHT_READING;
}

export function misread(opening: Opening, topic: keyof typeof RIGHT_READING = "reading"): boolean {
  const reply = replyTo(opening, topic);
  return reply !== undefined && reply !== RIGHT_READING[topic];
}

function topicsOf(opened: Opened): Topic[] {
  const { opening, survey, axioms, earlier } = opened;
  const isFirst = isFirstModel(opened);
  if (earlier) return isFirst ? [] : SELF_TOPICS;
  const reading: Topic[] = misread(opening) ? ["reading", "reading-again"] : ["reading"];
  if (survey === "standard") return [...reading, ...SELF_TOPICS.slice(0, isFirst ? 2 : undefined)];
  return axioms ? reading : [...reading, "scale", "law"];
}

export function nextOpeningQuestion(opened: Opened, stake: Stake): OpeningQuestion | null {
  const topic = topicsOf(opened).find((each) => replyTo(opened.opening, each) === undefined);
  return topic ? { topic, ...QUESTIONS[topic](stake) } : null;
}

/** Replies with no model beside them were given under the first. */
export function begin({ replies, model }: Opening, circumstances: Circumstances): Opening {
  return { circumstances, replies, model: model ?? (replies?.length ? 1 : CURRENT_MODEL) };
}

/** One step back. The reading check is passed over: a second go would hide the first. */
export function stepBack({ circumstances, replies = [], model }: Opening): Opening {
  const last = replies.at(-1)?.shown.topic;
  return last && !isReadingCheck(last)
    ? { circumstances, replies: replies.slice(0, -1), model }
    : { earlierCircumstances: circumstances, replies, model };
}

/** The advisor's choice, or else the client's replies. No reply, or "not sure", leaves the default. */
export function axiomsOf({ opening, axioms }: Opened): Axioms {
  if (axioms) return axioms;
  const settled = (topic: Topic, fallback: boolean): boolean => {
    const reply = replyTo(opening, topic);
    return reply === "yes" || (reply !== "no" && fallback);
  };
  return {
    lawInvariant: settled("law", DEFAULT_AXIOMS.lawInvariant),
    scaleInvariant: settled("scale", DEFAULT_AXIOMS.scaleInvariant),
  };
}

export function hasSettledAxioms(opened: Opened): boolean {
  return !topicsOf(opened).includes("law") || replyTo(opened.opening, "law") !== undefined;
}
