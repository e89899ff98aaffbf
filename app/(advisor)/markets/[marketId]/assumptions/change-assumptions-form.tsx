"use client";

import { useState, type ReactNode } from "react";
import { AssumptionsForm } from "@/components/markets/assumptions/assumptions-form";
import type { Worksheet } from "@/lib/market/assumptions/worksheet";
import { changeAssumptionsAction } from "../../actions";

interface Props {
  worksheet: Worksheet;
  market: { marketId: string; name: string; basedOn: number };
}

export function ChangeAssumptionsForm({ worksheet, market }: Props): ReactNode {
  // A refresh of the page leaves the fields as they are, so it must not move their version on.
  const [{ marketId, basedOn }] = useState(market);
  return (
    <AssumptionsForm
      worksheet={worksheet}
      existing={market}
      save={({ assumptions }) => changeAssumptionsAction({ marketId, basedOn, assumptions })}
    />
  );
}
