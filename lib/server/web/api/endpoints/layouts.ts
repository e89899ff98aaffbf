import { z } from "zod";
import { layoutRefSchema } from "@/lib/inputs/layouts";
import { pageOf } from "@/lib/inputs/lists";
import { columnRoleSchema, FILE_KINDS } from "@/lib/reading/overrides";
import { forgetLayout, listLayouts } from "@/lib/server/markets/layouts";
import { endpoint, nothing } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";
import { timestamp } from "../shapes";

const layout = z.object({
  id: z.uuid(),
  kind: z.enum(FILE_KINDS),
  columns: z.array(columnRoleSchema).describe("What each column holds, from the left."),
  updatedAt: timestamp,
});

export const layoutEndpoints = [
  endpoint(
    {
      route: "GET /layouts",
      summary: "List the columns that the firm has picked for files, oldest first",
      input: pagingSchema,
      output: pageSchema(layout),
    },
    async (actor, input) => {
      const layouts = await listLayouts(actor);
      const { skip, take } = pageOf(input);
      return asPage(input, layouts.slice(skip, skip + take), layouts.length);
    },
  ),
  endpoint(
    {
      route: "DELETE /layouts/{layoutId}",
      summary: "Forget a layout, so that such files are read by their headers again",
      input: layoutRefSchema,
      output: nothing,
    },
    forgetLayout,
  ),
];
