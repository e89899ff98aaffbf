import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";

export default function LinkNotFound(): ReactNode {
  return (
    <NarrowPage
      title="This link is not in use"
      lead="Check the address, or get in touch with the advisor directly."
    />
  );
}
