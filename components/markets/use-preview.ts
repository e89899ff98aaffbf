import { useState } from "react";
import { useTrial, type Trial } from "@/components/ui/use-trial";
import type { MarketPreview } from "@/lib/advice/market-preview";
import { parseSettings } from "@/lib/inputs/markets";
import type { HistorySummary } from "@/lib/market/history-summary";
import type { MarketSettings } from "@/lib/market/settings";
import type { Action } from "@/lib/server/web/http/action";

/** A larger history takes seconds to preview, and saving would wait behind it, so it is done on request. */
const MOST_LIVE_RETURNS = 25_000;

export type PreviewAction = Action<{ settings: MarketSettings }, MarketPreview>;

export interface Preview extends Trial<MarketPreview> {
  /** The first fault in the form, if there is one. */
  fault?: string;
  /** Present while the preview of these settings waits to be asked for. */
  update?: () => void;
}

export function usePreview(
  action: PreviewAction,
  typed: MarketSettings,
  { assets, periods }: HistorySummary,
): Preview {
  // The trial asks again whenever its action changes, and callers make a new one at each render.
  const [ask] = useState(() => action);
  const current = JSON.stringify(typed);
  const [asked, setAsked] = useState<string>();
  const shown = assets.length * periods <= MOST_LIVE_RETURNS ? current : asked;
  const { settings, fault } = parseSettings(typed);
  const isAskable = shown !== undefined && (shown !== current || settings !== undefined);
  const trial = useTrial(ask, isAskable ? { settings: JSON.parse(shown) as MarketSettings } : null);
  return {
    ...trial,
    fault,
    update: settings && shown !== current ? () => setAsked(current) : undefined,
  };
}
