import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { recommendWhenReady } from "@/lib/server/recommendations/recommend-when-ready";
import { loadPlan } from "./plans";

export const surveyTasks: TaskList = {
  "prepare-survey": async (payload) => {
    const key = z.object({ firmId: id, scenarioSetId: id }).parse(payload);
    await loadPlan({ ...key, ...DEFAULT_AXIOMS });
  },
  recommend: async (payload) => {
    const { firmId, sessionId } = z.object({ firmId: id, sessionId: id }).parse(payload);
    await recommendWhenReady(firmId, sessionId);
  },
};
