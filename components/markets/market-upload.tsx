"use client";

import { useState, type ReactNode } from "react";
import { Waiting } from "@/components/ui/spinner";
import { upload as send } from "@/components/ui/upload";
import { carriedSettings, untoldColumns } from "@/lib/market/carried-settings";
import type { FundFacts } from "@/lib/reading/funds/read-funds";
import { SettingsDraft } from "@/lib/market/settings-draft";
import type { Understood } from "@/lib/presentation/upload";
import type { MarketDetail } from "@/lib/server/markets/get-market";
import { ClassQuestion, type Classes } from "./class-question";
import { CurrencyCard } from "./currency-card";
import { MarketForm } from "./market-form";
import { StandInCard } from "./stand-in-card";
import { UnderstoodCard } from "./understood-card";
import { UploadFiles } from "./upload-files";
import { useNewest } from "./use-newest";
import { useUpload } from "./use-upload";

const FORMS =
  "CSV, TSV or .xlsx, with one asset a file or many, and at least two years of history.";

/**
 * A new market starts on dollars unless its files say otherwise. If that is wrong, every session
 * warns of it, whereas a market with no currency, or the firm's own, would pass in silence.
 */
function presumedCurrency({ series }: FundFacts): string | undefined {
  return series.every(({ currency = "$" }) => currency === "$") ? "USD" : undefined;
}

/** With `existing`, the files become that market's next version. */
export function MarketUpload({ existing }: { existing?: MarketDetail }): ReactNode {
  const marketId = existing?.id;
  const upload = useUpload<Understood>("/api/uploads/markets/preview", { marketId });
  const { files, overrides, options, understood, busy } = upload;
  const [classes, setClasses] = useState<Classes>(new Map());
  const [draft] = useState(() => new SettingsDraft());
  const { conflict, watch } = useNewest();
  const basedOn = existing?.versions[0].number;

  const { funds } = upload.known;
  const currency =
    options.currency ??
    funds?.currency ??
    (funds && !existing ? presumedCurrency(funds) : undefined);
  const reading = { ...options, currency, overrides };
  const isConverted = understood && !understood.funds.refusal;
  const usable = isConverted && !understood.refusal ? understood.summary : undefined;
  const columns = usable?.assets.map(({ name }) => name) ?? [];
  const doubts = understood?.classDoubts ?? [];
  const untold = new Set(
    [...untoldColumns(columns, existing), ...doubts.map(({ column }) => column)].filter(
      (name) => !classes.has(name),
    ),
  );
  return (
    <div className="space-y-4">
      <UploadFiles
        upload={upload}
        lead={`${FORMS} ${existing ? "Give the whole history of every asset: it makes a new version, and old recommendations keep theirs." : "Fifteen years or more is better, with a bad market among them."}`}
      />
      {funds && <CurrencyCard upload={upload} funds={funds} currency={currency} />}
      {funds && <StandInCard upload={upload} funds={funds} />}
      {busy && <Waiting>Reading the files…</Waiting>}
      {isConverted && (
        <UnderstoodCard
          understood={understood}
          excluded={overrides.exclude}
          onExclude={upload.exclude}
        />
      )}
      {usable && untold.size > 0 && (
        <ClassQuestion
          assets={usable.assets.filter(({ name }) => untold.has(name))}
          doubts={doubts}
          onAnswer={(answers) => setClasses(new Map([...classes, ...answers]))}
        />
      )}
      {usable && untold.size === 0 && (
        <MarketForm
          key={basedOn}
          conflict={conflict}
          summary={usable}
          existing={existing}
          settings={carriedSettings(columns, existing, classes)}
          draft={draft}
          preview={(input) =>
            send("/api/uploads/markets/mixes", files, { ...input, ...reading, marketId })
          }
          save={(input) =>
            watch(
              send(`/api/uploads/markets${existing ? `/${marketId}` : ""}`, files, {
                ...input,
                ...reading,
                basedOn,
              }),
            )
          }
        />
      )}
    </div>
  );
}
