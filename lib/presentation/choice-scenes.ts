import type { Progress } from "@/lib/advice/progress";

/** How a choice is put. The figures are the same whatever the scene. */
export interface Scene {
  title: string;
  lead: string;
  /** Both draw money as a bar's length and chance as its thickness. */
  drawing: "rows" | "columns";
}

/**
 * Each is the client's own money over the same span, and speaks of both options alike. None has a
 * windfall, a recent loss, a game or another person's money, since those change how people choose.
 */
const SETTINGS: ((sum: string, span: string) => [title: string, lead: string])[] = [
  (sum, span) => [
    "Which would you rather have?",
    `What your ${sum} could gain or lose over ${span}.`,
  ],
  (sum, span) => [
    "Two funds. Which gets your money?",
    `Your ${sum} goes into one of them for ${span}.`,
  ],
  (sum, span) => [
    "Which offer would you accept?",
    `You have two offers for your ${sum}, each for ${span}.`,
  ],
  (sum, span) => [
    "Which account would you open?",
    `Each shows what it could do with your ${sum} in ${span}.`,
  ],
  (sum, span) => [
    "Two plans. Which is more like you?",
    `Either would put your ${sum} to work for ${span}.`,
  ],
  (sum, span) => [
    "Which would you sign up for?",
    `You invest your ${sum} today, and look again in ${span}.`,
  ],
  (sum, span) => [
    "If you had to decide today?",
    `Here are two ways to invest your ${sum} for ${span}.`,
  ],
];

/** A drawing stays for a few choices, so that there is time to get used to it. */
const CHOICES_A_DRAWING = 3;

/** It goes by the count alone, so Back and a reload show the same, and no answer steers it. */
export function sceneOf(answered: number, sum: string, span: string): Scene {
  const [title, lead] = SETTINGS[answered % SETTINGS.length](sum, span);
  const drawing = Math.floor(answered / CHOICES_A_DRAWING) % 2 === 0 ? "rows" : "columns";
  return { title, lead, drawing };
}

/** It counts against the most that can be asked, so it never has to be taken back. */
export function wordOfProgress({ answered, total, least = total }: Progress): string {
  const left = total - answered;
  if (answered === 0) return "There are no wrong answers";
  if (left <= 3) return "Nearly there";
  if (2 * answered >= total) return answered >= least ? "Just a few more" : "Past halfway";
  return answered < CHOICES_A_DRAWING ? "You're on your way" : "Each answer tells us more";
}
