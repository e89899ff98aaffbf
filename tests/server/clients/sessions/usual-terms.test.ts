import { addClient } from "@/lib/server/clients/add-client";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import { usualTerms } from "@/lib/server/clients/sessions/usual-terms";
import { setUpDatabase } from "../../../support/database";
import { freshFirm } from "../../../support/desk";

setUpDatabase();

test("a new session starts in the currency of the firm's own last one", async () => {
  const [owner, other] = [await freshFirm(), await freshFirm()];
  const terms = await usualTerms(owner);
  expect(terms).toEqual({ marketId: owner.marketId, currency: "USD", horizonMonths: 12 });
  const client = await addClient(owner, { name: "Sample Ann" });
  await openSession(owner, { ...terms, ...client, amount: 50_000, currency: "GBP" });
  expect((await usualTerms(owner)).currency).toBe("GBP");
  expect((await usualTerms(other)).currency).toBe("USD");
});
