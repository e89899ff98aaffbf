import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card, Facts } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { percent } from "@/lib/locale/formats";
import { getAdviceRules } from "@/lib/server/firm/advice-rules";
import { marketsWithoutModels } from "@/lib/server/markets/models/models";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { RulesForm } from "./rules-form";

export const metadata: Metadata = { title: "Advice rules" };

export default async function RulesPage(): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const [rules, bare] = await Promise.all([getAdviceRules(actor), marketsWithoutModels(actor)]);
  const isOwner = actor.role === "owner";
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <Card
        title="Rules for every recommendation"
        lead={
          isOwner
            ? "A change applies to whatever is worked out from now on. Approved mixes stay as they are."
            : "Only the firm's owner can change these."
        }
      >
        {isOwner ? (
          <RulesForm rules={rules} />
        ) : (
          <Facts
            facts={[
              ["Smallest position", percent(rules.minPosition)],
              ["Rebalancing band", percent(rules.rebalancingBand)],
              ["Approved models only", rules.modelsOnly ? "Yes" : "No"],
              ["Mix held back until approved", rules.holdsMix ? "Yes" : "No"],
              ["The survey asks for the fact-find", rules.asksForFacts ? "Yes" : "No"],
            ]}
          />
        )}
        {rules.modelsOnly &&
          bare.map(({ id, name }) => (
            <Notice key={id} tone="caution">
              {name} has no models, so its clients cannot be given one.{" "}
              <Link href={`/markets/${id}/models`} className="link">
                Add models<span className="sr-only"> to {name}</span>
              </Link>
            </Notice>
          ))}
      </Card>
      <div className="space-y-4">
        <Card title="With approved models only">
          <ul className="list-disc space-y-2 pl-5 text-sm leading-relaxed">
            <li>Each client gets the model that suits them best, within their limits.</li>
            <li>You see how well it suits them beside a personal mix.</li>
            <li>
              Where no model fits, the session is flagged, and can be approved only as an override
              with a reason.
            </li>
          </ul>
        </Card>
        <Card title="With the mix held back">
          <ul className="list-disc space-y-2 pl-5 text-sm leading-relaxed">
            <li>After the survey, the client sees their risk level and what happens next.</li>
            <li>
              Their link shows the mix once you approve it. This applies at once, to every link.
            </li>
            <li>The survey leaves out its last question, which shows real mixes.</li>
          </ul>
        </Card>
      </div>
    </div>
  );
}
