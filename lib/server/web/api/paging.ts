import { z } from "zod";
import { PAGE_SIZE } from "@/lib/inputs/lists";

const LARGEST_PAGE = 100;

export const pagingSchema = z.object({
  page: z.coerce.number().int().min(1).max(1e6).default(1),
  pageSize: z.coerce.number().int().min(1).max(LARGEST_PAGE).default(PAGE_SIZE),
});

export function pageSchema(item: z.ZodType): z.ZodObject {
  return z.object({ data: z.array(item), page: z.int(), pageSize: z.int(), total: z.int() });
}

export function asPage(
  { page, pageSize }: z.output<typeof pagingSchema>,
  data: unknown[],
  total: number,
): object {
  return { data, page, pageSize, total };
}
