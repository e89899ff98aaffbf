import Link from "next/link";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";

export default function NotFound(): ReactNode {
  return (
    <NarrowPage
      title="There is no such page"
      lead={
        <>
          Check the address, or go to the{" "}
          <Link href="/" className="link">
            dashboard
          </Link>
          .
        </>
      }
    />
  );
}
