"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { NarrowPage } from "@/components/ui/narrow-page";

export default function ErrorPage(): ReactNode {
  return (
    <NarrowPage
      title="This page could not load"
      lead="Everything that was saved is safe. The trouble is on our side, and is usually brief."
    >
      <Button onClick={() => window.location.reload()}>Try again</Button>
    </NarrowPage>
  );
}
