import { useEffect, useRef, useState } from "react";
import type { ErrorBody } from "@/lib/errors";
import type { Move } from "@/lib/inputs/survey";
import type { MoveReply, SurveyState } from "@/lib/presentation/survey-state";

type WithoutRevision<Each> = Each extends Move ? Omit<Each, "revision"> : never;

export type Send = (move: WithoutRevision<Move>) => void;

export type Saving =
  { state: "idle" | "saving" | "unsaved" | "moved-on" } | { state: "failed"; message: string };

const REQUEST_LIMIT_MS = 90_000;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 4000;
const SOLVER_TROUBLE =
  "Your answers are safe, but we could not work out the next step. Please try again.";

/** Null where the move may not have been stored, so that it should be sent again. */
async function post(token: string, move: Move): Promise<MoveReply | ErrorBody | null> {
  try {
    const response = await fetch("/api/v1/survey", {
      method: "POST",
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      body: JSON.stringify(move),
      signal: AbortSignal.timeout(REQUEST_LIMIT_MS),
    });
    if (response.ok) return (await response.json()) as MoveReply;
    const { error } = (await response.json()) as { error: ErrorBody };
    if (error.code.startsWith("solver_")) return { ...error, message: SOLVER_TROUBLE };
    return response.status >= 500 ? null : error;
  } catch {
    return null;
  }
}

/** Sends one move at a time, again and again until the server has it. */
export function useSurvey(
  token: string,
  initial: SurveyState,
): { survey: SurveyState; saving: Saving; send: Send } {
  const [survey, setSurvey] = useState(initial);
  const [saving, setSaving] = useState<Saving>({ state: "idle" });
  const sending = useRef(false);

  useEffect(() => {
    if (saving.state !== "unsaved") return;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [saving.state]);

  async function send(intent: WithoutRevision<Move>): Promise<void> {
    if (sending.current) return;
    sending.current = true;
    setSaving({ state: "saving" });
    const move = { ...intent, revision: survey.revision };
    let reply = await post(token, move);
    for (let pause = FIRST_PAUSE_MS; !reply; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      setSaving({ state: "unsaved" });
      await new Promise((resolve) => setTimeout(resolve, pause));
      reply = await post(token, move);
    }
    sending.current = false;
    if ("code" in reply) return setSaving({ state: "failed", message: reply.message });
    setSurvey(reply.survey);
    setSaving({ state: reply.applied ? "idle" : "moved-on" });
  }

  return { survey, saving, send };
}
