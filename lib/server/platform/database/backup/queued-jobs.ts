import type pg from "pg";

/**
 * Jobs are saved as the arguments that would queue them again, not as graphile-worker's tables,
 * whose layout changes between its versions. A job that was running gets its attempt back.
 */
export const SELECT_JOBS = `
  SELECT job.task_identifier, stored.payload, job.queue_name, job.run_at, job.max_attempts, job.key,
         job.priority, ARRAY(SELECT jsonb_object_keys(job.flags)),
         greatest(job.attempts - (job.locked_by IS NOT NULL)::int, 0), job.last_error
  FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs stored USING (id) ORDER BY id`;

/** Replaces the queue with the rows that `copyInto` puts in the table that it is given. */
export async function replaceJobs(
  client: pg.Client,
  copyInto: (table: string) => Promise<void>,
): Promise<void> {
  await client.query(`
    CREATE TEMPORARY TABLE saved_jobs (
      task text, payload json, queue text, run_at timestamptz, max_attempts int, key text,
      priority int, flags text[], attempts int, last_error text
    ) ON COMMIT DROP`);
  await copyInto("saved_jobs");
  await client.query(`
    DELETE FROM graphile_worker._private_jobs;
    UPDATE graphile_worker._private_job_queues SET locked_at = NULL, locked_by = NULL;

    CREATE TEMPORARY TABLE queued_jobs ON COMMIT DROP AS
    SELECT job.id, saved.attempts, saved.last_error
    FROM saved_jobs saved, graphile_worker.add_job(
      saved.task, saved.payload, saved.queue, saved.run_at, saved.max_attempts, saved.key,
      saved.priority, nullif(saved.flags, '{}')) job;

    UPDATE graphile_worker._private_jobs job
    SET attempts = queued.attempts, last_error = queued.last_error
    FROM queued_jobs queued WHERE queued.id = job.id`);
}
