import { randomUUID } from "node:crypto";
import { createFirm } from "@/lib/server/book/create-firm";
import { addClient } from "@/lib/server/clients/add-client";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import { newFirmLink } from "@/lib/server/firm/identity/first-account";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import type { SimulatedClient } from "@/lib/server/platform/solver/simulated-client";
import { createLink } from "@/lib/server/survey/links";

export interface Owner extends AdvisorActor {
  email: string;
  password: string;
}

export interface Invited {
  sessionId: string;
  token: string;
  client: SimulatedClient;
}

const BEARABLE_LOSSES = [0.1, 0.2, 0.3, 1];

export async function sampleFirm(): Promise<Owner> {
  const token = new URL(await newFirmLink()).searchParams.get("token") ?? "";
  const credentials = { email: `${randomUUID()}@example.com`, password: randomUUID() };
  const firm = { token, firmName: "Sample firm", name: "Sample advisor", ...credentials };
  return { ...(await createFirm(firm)), ...credentials };
}

/** Opens sessions for simulated clients, from bold (aversion 1) to very cautious (20). */
export async function invite(owner: Owner, marketId: string, count: number): Promise<Invited[]> {
  const invited: Invited[] = [];
  for (let k = 0; k < count; k++) {
    const { clientId } = await addClient(owner, { name: `Sample ${k}` });
    const amount = 50_000 + 7000 * k;
    const terms = { clientId, marketId, amount, currency: "USD", horizonMonths: 12 } as const;
    const { sessionId } = await openSession(owner, terms);
    const { token } = await createLink(owner, { sessionId });
    const circumstances = {
      age: 45,
      goal: "retirement",
      neededIn: "over_10_years",
      experience: "some",
      emergencySavings: "over_6_months",
      bearableLoss: BEARABLE_LOSSES[k % BEARABLE_LOSSES.length],
    } as const;
    invited.push({ sessionId, token, client: { aversion: 20 ** (k / count), circumstances } });
  }
  return invited;
}
