import { quantile, toDistribution } from "@/lib/risk/distribution";
import { auth } from "@/lib/server/firm/identity/auth";
import type { Owner } from "../live/clients";

const VISITS = 15;

/** The median time, in milliseconds, that each of the advisor's lists takes to arrive whole. */
export async function timePages(
  url: string,
  { email, password }: Owner,
  sessionId: string,
): Promise<Record<string, number>> {
  const signedIn = await auth().api.signInEmail({ body: { email, password }, asResponse: true });
  const cookie = signedIn.headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");
  const pages = {
    Dashboard: "/",
    "Dashboard, searched": "/?view=all&q=sample+1",
    "Dashboard, page 40": "/?view=all&page=40",
    "The book, by next review": "/?view=book&sort=review",
    "A session": `/sessions/${sessionId}`,
    "Audit trail": "/settings/audit",
    "CSV of every session": "/api/exports/sessions?view=all",
  };
  const medians: Record<string, number> = {};
  for (const [name, path] of Object.entries(pages)) {
    const times: number[] = [];
    for (let visit = 0; visit < VISITS; visit++) {
      const start = performance.now();
      const response = await fetch(url + path, { headers: { cookie }, redirect: "error" });
      await response.arrayBuffer();
      if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
      times.push(performance.now() - start);
    }
    medians[name] = quantile(toDistribution(times), 0.5);
  }
  return medians;
}
