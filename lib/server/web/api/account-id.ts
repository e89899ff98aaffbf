// The API's first releases called a goal an account, so `accountId` there means a goal for good.
import { z } from "zod";
import { id } from "@/lib/inputs/fields";

export function byAccountId<Shape extends z.ZodRawShape>(
  schema: z.ZodObject<Shape>,
): z.ZodType<Omit<z.output<typeof schema>, "goalId"> & { accountId: string }> {
  const { goalId, ...rest } = schema.shape;
  const renamed: z.ZodType = z.object({ accountId: id, ...rest });
  return renamed as ReturnType<typeof byAccountId<Shape>>;
}

export function withGoalId<Input extends { accountId?: string }>({
  accountId,
  ...rest
}: Input): Omit<Input, "accountId"> & { goalId: Input["accountId"] } {
  return { ...rest, goalId: accountId };
}
