import { z } from "zod";
import { optionalLine, fundFee } from "./models";

/** A row for each of a market's assets, in its order. An empty ticker names no fund. */
export const boughtFundsSchema = z.object({
  funds: z.array(
    z
      .object({ symbol: optionalLine(40), name: optionalLine(120), fee: fundFee.nullable() })
      .refine(({ symbol, fee }) => symbol === "" || fee !== null, {
        error: "Enter its fee.",
        path: ["fee"],
      })
      .refine(({ symbol, name }) => symbol !== "" || name === "", {
        error: "Enter its ticker, or any code.",
        path: ["symbol"],
      }),
  ),
});
export type BoughtFundsInput = z.input<typeof boughtFundsSchema>;
