import NextForm from "next/form";
import type { ReactNode } from "react";
import { Button } from "./button";
import { Input } from "./field";

/** Filters live in the address, so that a filtered list can be bookmarked. `children` are further filters. */
export function SearchForm({
  path,
  q,
  children,
}: {
  path: string;
  q?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <NextForm action={path} role="search" className="flex flex-wrap gap-2">
      <div className="min-w-44 flex-1">
        <Input
          label="Search by name or email"
          hideLabel
          type="search"
          name="q"
          maxLength={120}
          placeholder="Name or email"
          defaultValue={q}
        />
      </div>
      {children}
      <Button type="submit" variant="secondary">
        Search
      </Button>
    </NextForm>
  );
}
