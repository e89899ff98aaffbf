import Link from "next/link";
import type { ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { SearchForm } from "@/components/ui/search-form";
import { REASONS, STATUSES } from "@/lib/advice/attention";
import { listHref, type DashboardInput } from "@/lib/inputs/lists";
import { numeral } from "@/lib/locale/formats";
import { VIEWS, type Dashboard } from "@/lib/server/book/list-sessions";

const VIEW_NAMES = { ...STATUSES, attention: "Needs attention", book: "The book", all: "All" };

export function DashboardFilters({
  filters,
  counts,
}: {
  filters: DashboardInput;
  counts: Dashboard["counts"];
}): ReactNode {
  return (
    <>
      <nav aria-label="Sessions by status" className="flex flex-wrap gap-1">
        {VIEWS.map((view) => (
          <Link
            key={view}
            href={listHref("/", { ...filters, view, sort: undefined, order: undefined, page: 1 })}
            aria-current={view === filters.view ? "page" : undefined}
            className="rounded-full px-3.5 py-2 text-sm font-medium text-muted hover:bg-accent-wash aria-[current]:bg-accent aria-[current]:text-white"
          >
            {VIEW_NAMES[view]}{" "}
            <span className="ml-1 font-normal tabular-nums">{numeral(counts[view])}</span>
          </Link>
        ))}
      </nav>
      <SearchForm key={JSON.stringify(filters)} path="/" q={filters.q}>
        <input type="hidden" name="view" value={filters.view} />
        {filters.sort && <input type="hidden" name="sort" value={filters.sort} />}
        {filters.order && <input type="hidden" name="order" value={filters.order} />}
        <Select label="Reason" hideLabel name="reason" defaultValue={filters.reason}>
          <option value="">Any reason</option>
          {Object.entries(REASONS).map(([reason, label]) => (
            <option key={reason} value={reason}>
              {label}
            </option>
          ))}
        </Select>
        <Select label="Whose clients" hideLabel name="whose" defaultValue={filters.whose}>
          <option value="">The whole firm</option>
          <option value="mine">My clients</option>
        </Select>
      </SearchForm>
    </>
  );
}
