import { BallastError } from "@/lib/errors";
import { count } from "@/lib/locale/formats";
import { db } from "./database/client";
import { hashToken } from "./tokens";

export interface Allowance {
  attempts: number;
  minutes: number;
}

/** Counts one attempt under `key`, and refuses it past the allowance. One statement, so races count too. */
export async function throttle(key: string, { attempts, minutes }: Allowance): Promise<void> {
  const [window] = await db().$queryRaw<{ count: number; resetsAt: Date }[]>`
    INSERT INTO "Throttle" AS t (key, count, "resetsAt")
    VALUES (${hashToken(key)}, 1, now() + make_interval(mins => ${minutes}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN t."resetsAt" < now() THEN 1 ELSE t.count + 1 END,
      "resetsAt" = CASE WHEN t."resetsAt" < now() THEN excluded."resetsAt" ELSE t."resetsAt" END
    RETURNING count, "resetsAt"`;
  if (window.count > attempts) {
    const wait = Math.max(1, Math.ceil((window.resetsAt.getTime() - Date.now()) / 60_000));
    throw new BallastError(
      "rate_limited",
      `Too many attempts. Try again in ${count(wait, "minute")}.`,
    );
  }
}

export async function clearThrottle(key: string): Promise<void> {
  await db().throttle.deleteMany({ where: { key: hashToken(key) } });
}

export async function sweepThrottles(): Promise<void> {
  await db().throttle.deleteMany({ where: { resetsAt: { lt: new Date() } } });
}
