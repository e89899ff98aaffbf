import type { ReactNode } from "react";
import { Card, PageHeader } from "./layout";
import { Logo } from "./logo";

interface NarrowPageProps {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}

/** A page with one form or one message, for someone who is not signed in. */
export function NarrowPage({ title, lead, children }: NarrowPageProps): ReactNode {
  return (
    <main className="mx-auto max-w-md px-4 py-10 sm:py-20">
      <div className="mb-8">
        <Logo />
      </div>
      <PageHeader title={title} lead={lead} />
      {children && <Card>{children}</Card>}
    </main>
  );
}
