import { renderToStaticMarkup } from "react-dom/server";
import { Result } from "@/components/result/result";
import { LUCKY_HISTORY } from "@/lib/presentation/outlook";
import { resultView } from "@/lib/presentation/result";
import { setUpDatabase } from "../support/database";
import { finishedSession, newFirm } from "../support/desk";

setUpDatabase();

test("a client reads doubts about the history before the sure amount that rests on it", async () => {
  const { recommendation, sessionId } = await finishedSession(await newFirm());
  const result = { ...resultView(recommendation, sessionId), warnings: [LUCKY_HISTORY] };
  const [before, after] = renderToStaticMarkup(<Result result={result} />).split(LUCKY_HISTORY);
  expect(before).not.toContain("a sure gain");
  expect(after).toContain("worth at least as much to you as a sure gain");
});
