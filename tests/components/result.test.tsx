import { renderToStaticMarkup } from "react-dom/server";
import { Result } from "@/components/result/result";
import { LUCKY_HISTORY } from "@/lib/presentation/outlook";
import { resultView } from "@/lib/presentation/result";
import { setUpDatabase } from "../support/database";
import { finishedSession, newFirm } from "../support/desk";

setUpDatabase();

test("doubts about the history are not folded away, and no sure gain is put to a client", async () => {
  const { recommendation, sessionId } = await finishedSession(await newFirm());
  const result = { ...resultView(recommendation, sessionId), warnings: [LUCKY_HISTORY] };
  const page = renderToStaticMarkup(<Result result={result} />);
  expect(page.split("<details")[0]).toContain(LUCKY_HISTORY);
  expect(page).not.toMatch(/sure gain|worth at least/);
});
