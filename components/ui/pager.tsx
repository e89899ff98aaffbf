import type { ReactNode } from "react";
import { ButtonLink } from "./button";

interface PagerProps {
  page: number;
  pageSize: number;
  total: number;
  hrefFor: (page: number) => string;
}

export function Pager({ page, pageSize, total, hrefFor }: PagerProps): ReactNode {
  if (total <= pageSize) return null;
  const [first, last, all] = [
    (page - 1) * pageSize + 1,
    Math.min(page * pageSize, total),
    total,
  ].map((number) => number.toLocaleString("en-US"));
  return (
    <nav aria-label="Pages" className="flex items-center gap-2">
      <p className="mr-auto text-sm text-muted tabular-nums">
        {first}–{last} of {all}
      </p>
      {page > 1 && (
        <ButtonLink variant="secondary" href={hrefFor(page - 1)}>
          Previous
        </ButtonLink>
      )}
      {page * pageSize < total && (
        <ButtonLink variant="secondary" href={hrefFor(page + 1)}>
          Next
        </ButtonLink>
      )}
    </nav>
  );
}
