import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { recommendWhenReady } from "@/lib/server/advice/drafts/recommend-when-ready";
import { loadPath } from "@/lib/server/markets/frontier";
import { loadQuestionCache } from "@/lib/server/markets/question-cache";
import { loadScenarioSet } from "@/lib/server/markets/scenario-sets";
import { db } from "@/lib/server/platform/database/client";

export const surveyTasks: TaskList = {
  "prepare-survey": async (payload) => {
    const key = z.object({ firmId: id, scenarioSetId: id }).parse(payload);
    await loadPath(key.firmId, await loadScenarioSet(key.firmId, key.scenarioSetId));
    const isExact = (await db().session.count({ where: { ...key, survey: "exact" } })) > 0;
    if (isExact) await loadQuestionCache({ ...key, ...DEFAULT_AXIOMS });
  },
  recommend: async (payload) => {
    const { firmId, sessionId } = z.object({ firmId: id, sessionId: id }).parse(payload);
    await recommendWhenReady(firmId, sessionId);
  },
};
