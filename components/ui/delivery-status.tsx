import type { ReactNode } from "react";
import { describeDelivery, isOnItsWay, type Delivery } from "@/lib/presentation/delivery";
import { KeepFresh } from "./keep-fresh";
import { Spinner } from "./spinner";

/** What became of an email. It follows one that is on its way. */
export function DeliveryStatus({ delivery }: { delivery: Delivery }): ReactNode {
  const colour = delivery.status === "failed" ? "text-loss" : "text-muted";
  return (
    <p role="status" className={`flex items-center gap-2 text-sm ${colour}`}>
      {isOnItsWay(delivery) && (
        <>
          <Spinner />
          <KeepFresh />
        </>
      )}
      {describeDelivery(delivery)}
    </p>
  );
}
