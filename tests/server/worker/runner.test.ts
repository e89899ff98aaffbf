import { connect } from "@/lib/server/platform/database/connection";
import { migrate } from "@/lib/server/platform/database/migrate";
import { abandonedJobSweeper, showAlive } from "@/lib/server/worker/abandoned-jobs";
import { startJobs } from "@/lib/server/worker/runner";
import { eventually, query, setUpPostgres } from "../../support/postgres";

const createDatabase = setUpPostgres();
let url, jobs;

beforeEach(async () => {
  url = process.env.DATABASE_URL = await createDatabase();
  await migrate(url, []);
});
afterEach(() => jobs?.stop());

const enqueue = () => query(url, "SELECT graphile_worker.add_job('work')");
const owners = async () =>
  (await query(url, "SELECT locked_by FROM graphile_worker.jobs")).map((job) => job.locked_by);
const queueEmpties = () => eventually(async () => expect(await owners()).toEqual([]));

async function enqueueLockedBy(poolId) {
  await enqueue();
  await query(url, "UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = $1", [
    poolId,
  ]);
}

test("runs a job that a dead worker had locked", async () => {
  await enqueueLockedBy("pool-dead");
  let runs = 0;
  jobs = startJobs({ work: () => void (runs += 1) }, "");
  await queueEmpties();
  expect(runs).toBe(1);
});

test("finishes a job, and takes the next, though every connection is cut", async () => {
  const runs = [];
  async function work(_, { job }) {
    if (runs.push(job.id) > 1) return;
    await query(
      url,
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );
  }
  await enqueue();
  jobs = startJobs({ work }, "");
  await queueEmpties();
  await eventually(enqueue);
  await queueEmpties();
  // The cut can lose the word that the first job is done. It then runs again, as any job may.
  expect(runs.join(" ")).toMatch(/^1 (1 )?2$/);
});

test("leaves a live worker's job alone, and frees it once the worker is gone", async () => {
  const [other, own] = await Promise.all([connect(url), connect(url)]);
  await showAlive(other, "pool-other");
  await enqueueLockedBy("pool-other");
  const sweep = abandonedJobSweeper("pool-own", new Set());

  for (let round = 0; round < 3; round += 1) await sweep(own);
  expect(await owners()).toEqual(["pool-other"]);

  await other.end();
  await eventually(async () => {
    await sweep(own);
    expect(await owners()).toEqual([null]);
  });
  await own.end();
});

test("notices a job that its own pool has locked but is not running", async () => {
  const own = await connect(url);
  await enqueueLockedBy("pool-own");
  const running = new Set(["1"]);
  const sweep = abandonedJobSweeper("pool-own", running);
  expect([await sweep(own), await sweep(own)]).toEqual([false, false]);
  running.clear();
  expect([await sweep(own), await sweep(own)]).toEqual([false, true]);
  await own.end();
});
