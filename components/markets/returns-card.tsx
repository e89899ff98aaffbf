import type { ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { Card, Disclosure } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { ExpectedReturnRow } from "@/lib/advice/market-preview";
import type { MarketFormInput } from "@/lib/inputs/markets";
import {
  DEFAULT_EXPECTED_RETURNS,
  FIRST_EXPECTED_RETURNS,
  type MarketSettings,
} from "@/lib/market/settings";
import { HISTORY_WARNING, usesHistoryMeans } from "@/lib/presentation/expected-returns";
import { ExpectedReturnsTable } from "./expected-returns-table";
import { PasteReturns } from "./paste-returns";
import { ReferenceFields } from "./reference-fields";

interface Props {
  state: ActionForm<MarketFormInput>;
  /** As the form stands. */
  settings: MarketSettings;
  rows?: ExpectedReturnRow[];
}

export function ReturnsCard({ state, settings, rows }: Props): ReactNode {
  const { source, level } = settings.expectedReturns ?? {};

  function choose(choice: string): void {
    const { setValue } = state.form;
    const options = { shouldDirty: true };
    setValue("settings.expectedReturns.source", choice === "history" ? choice : "implied", options);
    if (choice === "history") return;
    // The reward for risk means another thing under each, so it starts again.
    const chosen = choice === "standard" ? DEFAULT_EXPECTED_RETURNS : FIRST_EXPECTED_RETURNS;
    if (chosen.level === level) return;
    setValue("settings.expectedReturns.level", chosen.level, options);
    setValue("settings.expectedReturns.rewardForRisk", chosen.rewardForRisk, options);
  }

  return (
    <Card
      title="Expected returns"
      lead="History supplies the swings, and these supply the averages. Standard returns pay each asset what investments of its kind are assumed to earn, on top of today's cash rate."
    >
      <div className="max-w-md">
        <Select
          label="Where you give no return of your own, use"
          value={source === "implied" ? (level ?? source) : "history"}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="standard">Standard returns (recommended)</option>
          <option value="implied">Returns implied by the reference mix alone</option>
          <option value="history">History&apos;s means</option>
        </Select>
      </div>
      {usesHistoryMeans(settings) && <Notice tone="caution">{HISTORY_WARNING}</Notice>}
      {rows && <ExpectedReturnsTable rows={rows} chosen={settings.expectedReturns} />}
      <div className="space-y-2">
        <PasteReturns state={state} />
        <Disclosure summary="Change the reference mix">
          <ReferenceFields state={state} settings={settings} />
        </Disclosure>
      </div>
    </Card>
  );
}
