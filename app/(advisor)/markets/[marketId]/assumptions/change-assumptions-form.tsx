"use client";

import { useState, type ReactNode } from "react";
import { AssumptionsForm } from "@/components/markets/assumptions/assumptions-form";
import { useNewest } from "@/components/markets/use-newest";
import type { Worksheet } from "@/lib/market/assumptions/worksheet";
import { changeAssumptionsAction } from "../../actions";

interface Props {
  worksheet: Worksheet;
  market: { marketId: string; name: string; basedOn: number };
}

export function ChangeAssumptionsForm({ worksheet, market }: Props): ReactNode {
  const [opened] = useState(market);
  const { conflict, watch } = useNewest(
    "The Versions tab says what it changed. Save again to put this table in place of its own.",
  );
  // A refresh of the page leaves the fields as they are, so only a conflict moves their version on.
  const { marketId, basedOn } = conflict ? market : opened;
  return (
    <AssumptionsForm
      worksheet={worksheet}
      existing={market}
      save={({ assumptions }) => watch(changeAssumptionsAction({ marketId, basedOn, assumptions }))}
    />
  );
}
