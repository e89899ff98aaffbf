import { bestBy } from "@/lib/elicitation/best-by";
import type { AversionPath } from "@/lib/profile/aversion-path";
import { comfortOf, likelyRange, type Comfort } from "@/lib/profile/comfort";
import type { Profile } from "@/lib/profile/profile";
import { levelWanted, obeying, readingFor, stanceOf, type Stance } from "@/lib/profile/stance";
import { conductOf } from "@/lib/profile/summarise";
import type { Estimate, ProfileSummary } from "@/lib/profile/summary";
import type { Responses } from "./recommendation";
import { levelsOfWords, wordsOf } from "./self-description";

/** A market's path, with nothing kept and no client's bounds, and how long the money stays in it. */
export interface Term {
  path: AversionPath;
  yearsInvested: number;
}

/** The recommended mix is the finer measure of a level that it comes this close to. */
const SAME_LEVEL = 2;

function comfortIn(person: Responses, { sample }: Profile): Comfort {
  const words = levelsOfWords(wordsOf(person)).map(({ level }) => level);
  return comfortOf(sample, person, words);
}

/** What a person's choices and words come to, before any closing pick. */
export function stanceBeforePick(person: Responses, profile: Profile, term: Term): Stance {
  return obeying(stanceOf(comfortIn(person, profile), term.path, term.yearsInvested), profile);
}

/** A pick of another mix overrules both readings, by as much as the closing check settled. */
export function stanceFor(person: Responses, profile: Profile, term: Term): Stance {
  const aversion = person.closing?.aversion;
  return aversion
    ? obeying({ aversion, ownShare: 0 }, profile)
    : stanceBeforePick(person, profile, term);
}

/** What is true of the person on any market. */
export function describeComfort(
  person: Responses,
  profile: Profile,
): Pick<ProfileSummary, "comfort" | "pointsTo"> {
  const comfort = comfortIn(person, profile);
  return {
    comfort: likelyRange(comfort),
    pointsTo: {
      choices: comfort.hasChosen ? Math.round(comfort.choices) : null,
      words: levelsOfWords(wordsOf(person)),
    },
  };
}

/** `profile` carries the stance. The doubt in their comfort gives the range about its best mix. */
export function summariseLongRun(
  person: Responses,
  profile: Profile,
  { path, yearsInvested }: Term,
  recommended: { level: number; stocks: number | null },
): ProfileSummary {
  const { candidates } = path;
  const comfort = comfortIn(person, profile);
  const best = bestBy(candidates, ({ appraisal }) => profile.worthOf(appraisal));
  const likely = Math.abs(recommended.level - best.level) <= SAME_LEVEL ? recommended : best;
  const range = likelyRange(comfort);
  const [low, high] = [range.low, range.high].map((end) => {
    const away = levelWanted(comfort, path, end - comfort.level) - levelWanted(comfort, path);
    return bestBy(candidates, ({ level }) => -Math.abs(likely.level + away - level));
  });
  const estimate = (figure: "level" | "stocks"): Estimate => {
    const [least, centre, most] = [low, likely, high].map((mix) => mix[figure] ?? 0);
    return { low: Math.min(least, centre), likely: centre, high: Math.max(most, centre) };
  };
  return {
    level: estimate("level"),
    stocks: best.stocks === null ? null : estimate("stocks"),
    reading: readingFor(yearsInvested),
    ...describeComfort(person, profile),
    ...conductOf(profile),
  };
}
