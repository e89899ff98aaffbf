import Link from "next/link";
import type { ReactNode } from "react";
import { OpenSessionForm } from "@/app/(advisor)/clients/[clientId]/open-session-form";
import { Card } from "@/components/ui/layout";
import { day, money } from "@/lib/locale/formats";
import type { GoalDetail } from "@/lib/server/clients/goals/list-goals";
import { termsLike } from "@/lib/server/clients/sessions/usual-terms";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { FromProfileForm, YearlyReviewForm } from "./forms";

const STEPS = {
  review: "Start the yearly review",
  profile: "Work out a new mix with no questions",
  survey: "Take the full survey again",
};

type Step = keyof typeof STEPS;

function stepsOpenTo({ approved, pending, profileFrom }: GoalDetail): Step[] {
  if (!profileFrom) return ["survey"];
  const canReview = approved && pending?.basis !== "yearly_review";
  return canReview ? ["review", "profile", "survey"] : ["profile", "survey"];
}

function amountHint({ terms, holdings }: GoalDetail): string {
  if (!terms) return "";
  const last = `Last time it was ${money(terms.amount, terms.currency)}.`;
  return holdings
    ? `${last} The recorded holdings come to ${money(holdings.value, terms.currency)}.`
    : last;
}

/** One way to a new mix, with links to the others. `chosen` comes from the address. */
export async function NextStep({
  goal,
  chosen,
}: {
  goal: GoalDetail;
  chosen: unknown;
}): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const { id: goalId, clientId, terms, profileFrom } = goal;
  const [markets, usual] = await Promise.all([listMarkets(actor), termsLike(actor, terms)]);
  const steps = stepsOpenTo(goal);
  const step = steps.find((each) => each === chosen) ?? steps[0];
  const defaults = { goalId, ...usual, amount: terms?.amount };
  const cards: Record<Step, { title: string; lead: string; form: ReactNode }> = {
    review: {
      title: "Yearly review",
      lead: "It takes the client about two minutes. Their details come filled in, and a few choices test their profile. You then see what moved, and why.",
      form: (
        <YearlyReviewForm
          defaults={defaults}
          amountHint={amountHint(goal)}
          currency={usual.currency}
          markets={markets}
        />
      ),
    },
    profile: {
      title: "A new mix, with no questions",
      lead: `For when the money has changed, or the client has answered for another goal. It uses the answers of ${profileFrom && day(profileFrom)}.`,
      form: <FromProfileForm defaults={{ ...defaults, ...terms?.purpose }} markets={markets} />,
    },
    survey: {
      title: "Open a session",
      lead: "The client takes the full survey, from the start.",
      form: (
        <OpenSessionForm
          clientId={clientId}
          goalId={goalId}
          terms={usual}
          held={goal.holdings?.value}
          markets={markets}
        />
      ),
    },
  };
  const { form, ...heading } = cards[step];
  return (
    <Card {...heading}>
      {form}
      {steps.length > 1 && (
        <ul aria-label="Other ways to a new mix" className="border-t border-line pt-4 text-sm">
          {steps
            .filter((each) => each !== step)
            .map((each) => (
              <li key={each} className="py-1.5">
                <Link href={`/goals/${goalId}?step=${each}`} className="link">
                  {STEPS[each]}
                </Link>
              </li>
            ))}
        </ul>
      )}
    </Card>
  );
}
