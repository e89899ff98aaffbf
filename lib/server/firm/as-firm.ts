import { USUAL_CONVENTIONS } from "@/lib/format/conventions";
import { withConventions } from "@/lib/server/platform/convention-scope";
import { db } from "@/lib/server/platform/database/client";

/** Runs `work` under a firm's conventions, where no request has brought them. */
export async function asFirm<Output>(firmId: string, work: () => Promise<Output>): Promise<Output> {
  const select = { locale: true, timeZone: true };
  const firm = await db().firm.findUnique({ where: { id: firmId }, select });
  return withConventions(firm ?? USUAL_CONVENTIONS, work);
}
