import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MarketUpload } from "@/components/markets/market-upload";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/layout";
import { BUILT_IN_NAME } from "@/lib/market/built-in";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { addShippedHistoryAction } from "../actions";

export const metadata: Metadata = { title: "Add a market" };

export default async function NewMarketPage(): Promise<ReactNode> {
  await requireAdvisor();
  return (
    <>
      <PageHeader
        title="Add a market"
        lead="From price files, as you downloaded them, or from a table of expected returns. You see what Ballast understood before anything is saved."
        actions={
          <ButtonLink href="/markets/new/assumptions" variant="secondary">
            Paste a table of assumptions
          </ButtonLink>
        }
      />
      <MarketUpload />
      <div className="mt-4">
        <ActionButton action={addShippedHistoryAction} input={{}} variant="quiet">
          Or add {BUILT_IN_NAME}
        </ActionButton>
      </div>
    </>
  );
}
