import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id, USUAL_HORIZON } from "@/lib/inputs/fields";
import { db } from "@/lib/server/platform/database/client";
import { loadPath } from "./frontier";
import { latestScenarioSetId, loadScenarioSet } from "./scenario-sets";

const onMarket = z.object({ firmId: id, marketId: id });

export const marketTasks: TaskList = {
  "prepare-market": async (payload) => {
    const { firmId, marketId } = onMarket.parse(payload);
    const wasDeleted = (await db().market.count({ where: { firmId, id: marketId } })) === 0;
    if (wasDeleted) return;
    const scenarioSetId = await latestScenarioSetId(firmId, marketId, USUAL_HORIZON);
    await loadPath(firmId, await loadScenarioSet(firmId, scenarioSetId));
  },
};
