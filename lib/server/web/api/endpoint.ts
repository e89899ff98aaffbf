import { z } from "zod";
import { parse } from "@/lib/parse";
import type { InputFile } from "@/lib/reading/reading";
import { keyHolder } from "@/lib/server/firm/identity/api-keys";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { bearerToken, readJsonObject } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

export type Method = "GET" | "POST" | "PUT" | "DELETE";

interface Description<Input extends z.ZodType> {
  /** Such as "GET /clients/{clientId}". */
  route: `${Method} /${string}`;
  summary: string;
  /** The fields that the route names come from the path. The rest come from the body, or for a GET the query. */
  input: Input;
  /** Fields that this leaves out are never sent. A string is the media type of a file. */
  output: z.ZodType | `application/${string}` | "text/csv";
  status?: 201 | 202;
}

export interface Endpoint extends Description<z.ZodType> {
  bearer: "apiKey" | "surveyToken";
  takesFiles?: boolean;
  /** Checks who is calling before it reads anything that they sent. */
  run: (request: Request, pathInput: object) => Promise<unknown>;
}

async function inputOf<Input extends z.ZodType>(
  schema: Input,
  request: Request,
  pathInput: object,
): Promise<z.output<Input>> {
  const given =
    request.method === "GET"
      ? Object.fromEntries(new URL(request.url).searchParams)
      : readJsonObject(await request.text(), "The body");
  return parse(schema, { ...given, ...pathInput });
}

/** For an API key, which acts as the advisor who made it. */
export function endpoint<Input extends z.ZodType>(
  description: Description<Input>,
  perform: (actor: AdvisorActor, input: z.output<Input>) => Promise<unknown>,
): Endpoint {
  return {
    ...description,
    bearer: "apiKey",
    run: async (request, pathInput) =>
      perform(
        await keyHolder(bearerToken(request)),
        await inputOf(description.input, request, pathInput),
      ),
  };
}

/** As `endpoint`, with a multipart body: `files`, and the input as JSON in `input`. */
export function uploadEndpoint<Input extends z.ZodType<object>>(
  description: Description<Input>,
  perform: (
    actor: AdvisorActor,
    input: z.output<Input> & { files: InputFile[] },
  ) => Promise<unknown>,
): Endpoint {
  return {
    ...description,
    bearer: "apiKey",
    takesFiles: true,
    run: async (request, pathInput) =>
      perform(
        await keyHolder(bearerToken(request)),
        await readUpload(request, description.input, pathInput),
      ),
  };
}

/** For the token in a client's link. The use case checks it. */
export function surveyEndpoint<Input extends z.ZodType>(
  description: Description<Input>,
  perform: (token: string, input: z.output<Input>) => Promise<unknown>,
): Endpoint {
  return {
    ...description,
    bearer: "surveyToken",
    run: async (request) =>
      perform(bearerToken(request), await inputOf(description.input, request, {})),
  };
}

export const nothing = z.object({});
