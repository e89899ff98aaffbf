import { moveSchema } from "@/lib/inputs/survey";
import { parse } from "@/lib/parse";
import { bearerToken, jsonBody, respond } from "@/lib/server/http/route";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";

export async function GET(request: Request): Promise<Response> {
  return respond(() => getSurvey(bearerToken(request)));
}

export async function POST(request: Request): Promise<Response> {
  return respond(async () =>
    makeMove(bearerToken(request), parse(moveSchema, await jsonBody(request))),
  );
}
