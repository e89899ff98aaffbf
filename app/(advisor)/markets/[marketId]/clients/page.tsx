import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { KeepFresh } from "@/components/ui/keep-fresh";
import { Card, EmptyState } from "@/components/ui/layout";
import { Pager } from "@/components/ui/pager";
import { NOTICEABLE_MOVE } from "@/lib/advice/mix";
import { clientListSchema, listHref } from "@/lib/inputs/lists";
import { count, numeral, percent } from "@/lib/locale/formats";
import { listReoptimisations } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { reoptimiseAction } from "../../actions";
import { loadMarket } from "../load-market";
import { ReoptimisationList } from "./reoptimisation-list";

export const metadata: Metadata = { title: "Re-optimise" };

export default async function ReoptimisePage({
  params,
  searchParams,
}: PageProps): Promise<ReactNode> {
  const { id: marketId, versions } = await loadMarket(params);
  const { page } = clientListSchema.parse(await searchParams);
  const { affected, waiting, ready, failed, moving, rows } = await listReoptimisations(
    await requireAdvisor(),
    { marketId, page },
  );
  const all = waiting + ready + failed;
  if (affected + all === 0) {
    return (
      <EmptyState
        title="Every recommendation is on the latest version"
        lead="After you save new data or new rates, come here to see whose allocation would move."
      />
    );
  }
  return (
    <Card
      title={`Re-optimise on version ${versions[0].number}`}
      lead="Each client's stored answers are used, with no new questions. Nothing changes for a client until you put their new allocation up for review and approve it."
      actions={
        affected > 0 && (
          <ActionButton action={reoptimiseAction} input={{ marketId }} variant="primary">
            Re-optimise {count(affected, "client")}
          </ActionButton>
        )
      }
    >
      {waiting > 0 && (
        <label className="block text-sm">
          {numeral(all - waiting)} of {count(all, "client")} worked out. You can leave this page.
          <progress value={all - waiting} max={all} className="mt-2 w-full accent-accent" />
          <KeepFresh />
        </label>
      )}
      {waiting === 0 && all > 0 && (
        <p role="status" className="font-medium">
          {numeral(moving)} of {count(ready, "allocation")} would move by {percent(NOTICEABLE_MOVE)}{" "}
          or more.
          {failed > 0 && ` ${count(failed, "client")} could not be re-optimised.`}
        </p>
      )}
      <ReoptimisationList rows={rows} />
      <Pager
        page={page}
        total={moving + failed}
        hrefFor={(to) => listHref(`/markets/${marketId}/clients`, { page: to })}
      />
    </Card>
  );
}
