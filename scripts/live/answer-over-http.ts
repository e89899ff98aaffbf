import { request, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { ErrorBody } from "@/lib/errors";
import type { Move } from "@/lib/inputs/survey";
import type { MoveReply, SurveyState } from "@/lib/presentation/survey-state";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import type { Invited } from "./clients";

/** One move that the server acknowledged. */
export interface Exchange {
  before: SurveyState;
  move: Move;
  reply: MoveReply;
  /** From the first attempt to the reply. */
  milliseconds: number;
}

export interface Visit {
  /** Where to send the next request. */
  server: () => string;
  thinkMs: () => number;
  onExchange: (exchange: Exchange) => void;
  onFailure: (reason: string) => void;
}

const MOST_ATTEMPTS = 120;
const RETRY_MS = 500;
const REQUEST_LIMIT_MS = 30_000;

/** Not `fetch`, which would take a tenth of the cores that the server is being measured on. */
function open(url: string, token: string, move?: Move): Promise<IncomingMessage> {
  const options = {
    method: move ? "POST" : "GET",
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    signal: AbortSignal.timeout(REQUEST_LIMIT_MS),
  };
  return new Promise((resolve, reject) =>
    request(url, options, resolve)
      .on("error", reject)
      .end(move && JSON.stringify(move)),
  );
}

/** Sends the same request until it gets through, as the survey page does. */
async function send<Reply>(token: string, visit: Visit, move?: Move): Promise<Reply> {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    try {
      const response = await open(`${visit.server()}/api/v1/survey`, token, move);
      const body = (await json(response)) as Reply & { error: ErrorBody };
      if (response.statusCode === 200) return body;
      visit.onFailure(body.error.code);
    } catch {
      visit.onFailure("unreachable");
    }
    await sleep(RETRY_MS);
  }
  throw new Error(`A request failed ${MOST_ATTEMPTS} times.`);
}

export async function answerOverHttp(
  { token, client }: Invited,
  visit: Visit,
): Promise<SurveyState> {
  let survey = await send<SurveyState>(token, visit);
  for (let move = simulatedMove(survey, client); move; move = simulatedMove(survey, client)) {
    await sleep(visit.thinkMs());
    const sentAt = performance.now();
    const reply = await send<MoveReply>(token, visit, move);
    visit.onExchange({ before: survey, move, reply, milliseconds: performance.now() - sentAt });
    survey = reply.survey;
  }
  return survey;
}
