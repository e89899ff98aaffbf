import { readFileSync } from "node:fs";
import { addMarket } from "@/lib/server/markets/add-market";
import { deleteMarket } from "@/lib/server/markets/delete-market";
import { marketTasks } from "@/lib/server/markets/jobs";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { setUpDatabase } from "../../support/database";
import { freshFirm, newSession } from "../../support/desk";

setUpDatabase();

test("only a market that nothing rests on can be deleted", async () => {
  const owner = await freshFirm();
  const files = [
    { name: "a.csv", bytes: readFileSync("tests/fixtures/markets/ok/three-assets-monthly.csv") },
  ];
  const used = await addMarket(owner, { name: "Used", files });
  const { marketId } = await addMarket(owner, { name: "Mistake", files });
  const prepare = () => marketTasks["prepare-market"]({ firmId: owner.firmId, marketId });
  await prepare();
  await newSession(owner, { marketId: used.marketId });

  await expect(deleteMarket(owner, used)).rejects.toThrow("in use");
  await expect(deleteMarket(owner, owner)).rejects.toThrow("built in");
  await deleteMarket(owner, { marketId });
  expect((await listMarkets(owner)).map(({ id }) => id)).toEqual([owner.marketId, used.marketId]);
  await expect(prepare()).resolves.toBeUndefined();
});
