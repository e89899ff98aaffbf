import Link from "next/link";
import type { ReactNode } from "react";
import { Card, Facts, FinePrint } from "@/components/ui/layout";
import { count, money, numeral } from "@/lib/locale/formats";
import { listHref, type DashboardInput } from "@/lib/inputs/lists";
import type { Book, Sums } from "@/lib/presentation/book";
import { BookChart } from "./book-chart";

function sums(all: Sums): ReactNode {
  return all.map(({ amount, currency }) => (
    <span key={currency} className="block">
      {money(amount, currency)}
    </span>
  ));
}

export function BookCard({
  book,
  whose,
}: { book: Book } & Pick<DashboardInput, "whose">): ReactNode {
  const { goals, approved, unapproved, fits, plans, shortPlans, reviewsDue, samples, waiting } =
    book;
  const link = (text: string, filters: Partial<DashboardInput>): ReactNode => (
    <Link
      className="link"
      prefetch={false}
      href={listHref("/", { view: "book", whose, ...filters })}
    >
      {text}
    </Link>
  );
  const outOf = (part: number, whole: number): string => `${numeral(part)} of ${numeral(whole)}`;
  const known = goals - fits.unknown;
  const facts: ([string, ReactNode] | false)[] = [
    approved.length > 0 && ["Approved", sums(approved)],
    unapproved.length > 0 && ["Not yet approved", sums(unapproved)],
    known > 0 && ["Risk mismatches", link(outOf(fits.riskier + fits.safer, known), {})],
    plans > 0 && ["Plans that fall short", link(outOf(shortPlans, plans), { sort: "chance" })],
    reviewsDue > 0 && [
      "Reviews due",
      link(count(reviewsDue, "goal"), { reason: "review_due", sort: "review" }),
    ],
  ];
  return (
    <Card>
      <div className="grid gap-x-12 gap-y-6 md:grid-cols-[3fr_2fr]">
        <BookChart book={book} />
        <div className="space-y-3">
          <Facts facts={facts.filter((fact) => fact !== false)} />
          {samples > 0 && (
            <FinePrint>These figures count {count(samples, "sample goal")}.</FinePrint>
          )}
          {waiting > 0 && (
            <FinePrint>
              The figures of {count(waiting, "goal")} are still being worked out.
            </FinePrint>
          )}
        </div>
      </div>
    </Card>
  );
}
