import { disconnect } from "@/lib/server/platform/database/client";
import { migrate } from "@/lib/server/platform/database/migrate";
import type { Defer } from "@/lib/server/platform/defer";
import { closeSolver } from "@/lib/server/platform/solver/pool";
import { openDatabase } from "./resources";
import { ensureSecret } from "./secret";

/** Everything that a use case needs: complete settings and a migrated database. */
export async function openApplication(defer: Defer): Promise<void> {
  await migrate(await openDatabase(defer));
  process.env.BALLAST_SECRET ||= ensureSecret();
  defer(disconnect);
  defer(closeSolver);
}
