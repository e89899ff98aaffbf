import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card, PageHeader } from "@/components/ui/layout";
import { clientRefSchema } from "@/lib/inputs/clients";
import { day } from "@/lib/locale/formats";
import { getClient } from "@/lib/server/clients/get-client";
import { listGoals } from "@/lib/server/clients/goals/list-goals";
import { termsLike } from "@/lib/server/clients/sessions/usual-terms";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { loadPage, requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { AddFromProfileForm, AddWithSurveyForm } from "./forms";

export const metadata: Metadata = { title: "Add a goal" };

export default async function AddGoalPage({ params }: PageProps): Promise<ReactNode> {
  const { client } = await loadPage(clientRefSchema, params, getClient);
  const actor = await requireAdvisor();
  const clientId = client.id;
  const [{ goals, profileFrom }, markets] = await Promise.all([
    listGoals(actor, { clientId }),
    listMarkets(actor),
  ]);
  const terms = await termsLike(actor, goals.find((goal) => goal.terms)?.terms);
  const AddForm = profileFrom ? AddFromProfileForm : AddWithSurveyForm;
  return (
    <div className="max-w-xl">
      <PageHeader
        title="Add a goal"
        lead={
          <>
            Another sum of money for{" "}
            <Link href={`/clients/${clientId}`} className="link">
              {client.name}
            </Link>
            , with a mix of its own.
          </>
        }
      />
      <Card
        title={profileFrom ? "No new survey is needed" : "It starts with a survey"}
        lead={
          profileFrom
            ? `Ballast works the mix out from the answers of ${day(profileFrom)}, and what you enter here about this money.`
            : "There are no finished answers to go on yet. Once there are, further goals need no survey."
        }
      >
        <AddForm defaults={{ clientId, ...terms }} markets={markets} />
      </Card>
    </div>
  );
}
