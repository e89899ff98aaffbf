import { db } from "./database/client";
import { compute } from "./solver/pool";

/** Succeeds once the database answers and a worker thread has loaded the solver. */
export async function checkHealth(): Promise<{ status: "ok"; engineVersion: string }> {
  const [engineVersion] = await Promise.all([
    compute("engineVersion", undefined, { firmId: "", lane: "quick" }),
    db().$queryRaw`SELECT 1`,
  ]);
  return { status: "ok", engineVersion };
}
