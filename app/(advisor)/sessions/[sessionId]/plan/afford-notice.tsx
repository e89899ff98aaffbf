import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import type { Variant } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { FLAGS } from "@/lib/advice/flags";
import { describeAffordable } from "@/lib/presentation/risk-picture";
import { findDateMisfit, type DateMisfit } from "@/lib/server/advice/plans/date-misfit";
import type { Recommended } from "@/lib/server/advice/review/find-reviewed";
import { fitToAffordableAction } from "./actions";

export function describeMisfit({ kind, level, affordable }: DateMisfit): string {
  if (kind === "too_safe")
    return `This mix was held to level ${level}, and they can now afford ${affordable.level}.`;
  const end = kind === "unreachable" ? " No mix within the bounds is that cautious." : "";
  return `This mix is at risk level ${level}. ${describeAffordable({ affordable })}${end}`;
}

export function FitButton({
  detail: { session, recommendation },
  misfit,
  variant,
}: {
  detail: Recommended;
  misfit: DateMisfit;
  variant?: Variant;
}): ReactNode {
  return (
    <ActionButton
      action={fitToAffordableAction}
      input={{ sessionId: session.id, recommendationId: recommendation.id }}
      variant={variant}
    >
      {misfit.kind === "too_safe"
        ? "Work the mix out again"
        : `Hold the mix to level ${misfit.limit}`}
    </ActionButton>
  );
}

/** Shown while the mix and the dates on which the money is needed disagree. */
export async function AffordNotice({ detail }: { detail: Recommended }): Promise<ReactNode> {
  const misfit = await findDateMisfit(detail);
  if (!misfit) return null;
  const isTooBold = misfit.kind !== "too_safe";
  return (
    <Notice tone={isTooBold ? "caution" : "neutral"}>
      {isTooBold && <strong className="font-semibold">{FLAGS.unaffordable}. </strong>}
      {describeMisfit(misfit)}
      {misfit.kind !== "unreachable" && (
        <span className="mt-2 block text-ink">
          <FitButton detail={detail} misfit={misfit} />
        </span>
      )}
    </Notice>
  );
}
