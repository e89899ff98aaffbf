import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";

export default function LinkNotFound(): ReactNode {
  return (
    <NarrowPage
      title="This link no longer works"
      lead="It has expired or been withdrawn. Ask your advisor for a new one: any answers that you gave are kept."
    />
  );
}
