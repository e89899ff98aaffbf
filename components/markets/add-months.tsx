"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { HistoryWarnings } from "@/components/result/history-warnings";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/layout";
import { ErrorNotice } from "@/components/ui/notice";
import { Waiting } from "@/components/ui/spinner";
import { Table } from "@/components/ui/table";
import { upload as send } from "@/components/ui/upload";
import { day, percent } from "@/lib/locale/formats";
import type { UnderstoodMonths } from "@/lib/presentation/upload";
import type { MarketDetail } from "@/lib/server/markets/get-market";
import { CurrencyCard } from "./currency-card";
import { Remarks } from "./remarks";
import { UploadFiles } from "./upload-files";
import { useUpload } from "./use-upload";

/** Later returns for the assets that a market has, on the settings that it has. */
export function AddMonths({ market }: { market: MarketDetail }): ReactNode {
  const router = useRouter();
  const path = `/api/uploads/markets/${market.id}/months`;
  const upload = useUpload<UnderstoodMonths>(`${path}/preview`);
  const { files, overrides, options, understood, busy } = upload;
  const { funds } = upload.known;
  const addition = understood?.addition;
  const { frequency, span } = market.summary;
  return (
    <div className="space-y-4">
      <UploadFiles
        upload={upload}
        lead={`This market's ${frequency} returns end on ${day(span[1])}. Give what came after, under the same column or file names. Prices must include that day's close. Dates that the market already has are only checked.`}
      />
      {funds && market.currency && (
        <CurrencyCard upload={upload} funds={funds} currency={market.currency} isSettled />
      )}
      {busy && <Waiting>Reading the files…</Waiting>}
      {!(market.currency && understood?.funds?.refusal) && (
        <ErrorNotice message={understood?.refusal} />
      )}
      {addition && (
        <Card title="What will be added" lead={addition.summary}>
          <HistoryWarnings warnings={addition.warnings} />
          <Remarks title="Converted" lines={funds?.notes ?? []} />
          <Remarks title="Left out" lines={addition.dropped} />
          <Table
            tall
            caption="The latest returns"
            rows={addition.latest.assets}
            columns={[
              { header: "Asset", cell: (name) => name },
              ...addition.latest.dates.map((date, row) => ({
                header: day(date),
                numeric: true,
                cell: (_: string, i: number) => percent(addition.latest.returns[row][i], 2),
              })),
            ]}
          />
          <ActionButton
            variant="primary"
            action={(input) => send(path, files, input)}
            input={{ ...options, overrides }}
            onDone={() => {
              router.push(`/markets/${market.id}`);
              router.refresh();
            }}
          >
            Save as a new version
          </ActionButton>
        </Card>
      )}
    </div>
  );
}
