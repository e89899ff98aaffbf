import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { db } from "@/lib/server/database/client";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { recommendWhenReady } from "@/lib/server/recommendations/recommend-when-ready";
import { loadPath } from "./frontier";
import { loadPlan } from "./plans";

export const surveyTasks: TaskList = {
  "prepare-survey": async (payload) => {
    const key = z.object({ firmId: id, scenarioSetId: id }).parse(payload);
    await loadPath(key.firmId, await loadScenarioSet(key.firmId, key.scenarioSetId));
    const isExact = (await db().session.count({ where: { ...key, survey: "exact" } })) > 0;
    if (isExact) await loadPlan({ ...key, ...DEFAULT_AXIOMS });
  },
  recommend: async (payload) => {
    const { firmId, sessionId } = z.object({ firmId: id, sessionId: id }).parse(payload);
    await recommendWhenReady(firmId, sessionId);
  },
};
