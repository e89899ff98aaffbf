import { db } from "@/lib/server/platform/database/client";
import { tasks } from "@/lib/server/worker/tasks";
import { query } from "../../support/postgres";

/** Runs the queued jobs of one task, as a worker would. */
export async function runJobs(task) {
  const jobs = await query(
    process.env.DATABASE_URL,
    `DELETE FROM graphile_worker._private_jobs job USING graphile_worker._private_tasks task
     WHERE task.id = job.task_id AND task.identifier = '${task}' RETURNING payload`,
  );
  for (const { payload } of jobs) await tasks[task](payload);
}

/** Gives a session that nobody has answered a place in its goal, and made-up figures. */
export async function standIn({ sessionId }, { status, flags, ...figures }) {
  const { firmId, goalId, scenarioSetId } = await db().session.update({
    where: { id: sessionId },
    data: { status, flags },
  });
  if (status === "answering") return;
  const row = { firmId, sessionId };
  const { id: recommendationId } = await db().recommendation.create({
    data: {
      ...row,
      scenarioSetId,
      origin: "survey",
      engineVersion: "",
      problems: [],
      findings: {},
    },
  });
  const blank = { riskLevel: 1, isHeldAssumed: false, planVersion: 0 };
  await db().figures.create({ data: { ...row, goalId, recommendationId, ...blank, ...figures } });
  const signed = {
    advisorId: (await db().advisor.findFirst({ where: { firmId } })).id,
    advisorName: "",
    evidence: {},
    adjustments: {},
  };
  const approval =
    status === "approved" &&
    (await db().approval.create({ data: { ...row, recommendationId, ...signed } }));
  const pointers = approval
    ? { approvalId: approval.id, approvedSessionId: sessionId }
    : { draftSessionId: sessionId };
  await db().goal.update({ where: { id: goalId }, data: { surveySessionId: null, ...pointers } });
}
