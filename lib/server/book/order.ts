import { SORTS, type Sort, type Sorting } from "@/lib/advice/book";
import type { Prisma } from "@/lib/server/platform/database/generated/client";

type Order = Prisma.SessionOrderByWithRelationInput[];

/** Sessions without the figure come last either way. Ties go newest first, so that pages never overlap. */
export function orderOf({ sort = "opened", order = SORTS[sort] }: Partial<Sorting>): Order {
  const known = { sort: order, nulls: "last" } as const;
  // Ids are ordered by time.
  if (sort === "opened") return [{ id: order }];
  const orders: Record<Exclude<Sort, "opened">, Order> = {
    client: [{ client: { name: order } }, { clientId: "asc" }],
    level: [{ figures: { riskLevel: known } }],
    held: [{ figures: { heldLevel: known } }],
    mismatch: [{ figures: { mismatch: known } }],
    // Or a million yen would outrank half a million pounds.
    amount: [{ currency: "asc" }, { amount: order }],
    chance: [{ figures: { chance: known } }],
    review: [{ client: { nextReviewOn: known } }],
  };
  return [...orders[sort], { id: "desc" }];
}
