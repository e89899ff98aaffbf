import type { ReactNode } from "react";
import { numeral } from "@/lib/locale/formats";
import { PAGE_SIZE } from "@/lib/inputs/lists";
import { ButtonLink } from "./button";

interface PagerProps {
  page: number;
  total: number;
  hrefFor: (page: number) => string;
}

export function Pager({ page, total, hrefFor }: PagerProps): ReactNode {
  if (total <= PAGE_SIZE) return null;
  const [first, last, all] = [
    (page - 1) * PAGE_SIZE + 1,
    Math.min(page * PAGE_SIZE, total),
    total,
  ].map(numeral);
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
      {page * PAGE_SIZE < total && (
        <ButtonLink variant="secondary" href={hrefFor(page + 1)}>
          Next
        </ButtonLink>
      )}
    </nav>
  );
}
