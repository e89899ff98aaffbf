import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { getFirm } from "@/lib/server/firm/identity/get-firm";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { setGoalQuestionsAction } from "./actions";

export const metadata: Metadata = { title: "Survey" };

export default async function SurveySettingsPage(): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const { asksForGoal } = await getFirm(actor);
  return (
    <Card
      title={
        <>
          Ask clients about their goal{" "}
          <Badge tone={asksForGoal ? "good" : "neutral"}>{asksForGoal ? "On" : "Off"}</Badge>
        </>
      }
      lead="The survey's first page then asks for up to three more figures, such as when they will retire and on how much. Their answers become the goal's plan, which you can change. Nobody is asked whose goal has a plan, nor partners in a household."
    >
      {actor.role === "owner" ? (
        <ActionButton action={setGoalQuestionsAction} input={{ asksForGoal: !asksForGoal }}>
          Switch {asksForGoal ? "off" : "on"}
        </ActionButton>
      ) : (
        <p className="text-sm">Only the firm&apos;s owner can change this.</p>
      )}
    </Card>
  );
}
