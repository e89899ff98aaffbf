import { z } from "zod";
import {
  createDocument,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
} from "zod-openapi";
import { HTTP_STATUS } from "@/lib/server/platform/failure";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";

const errorSchema = z
  .object({ error: z.object({ code: z.enum(Object.keys(HTTP_STATUS)), message: z.string() }) })
  .meta({ id: "Error" });

const asJson = (schema: z.ZodType): { "application/json": { schema: z.ZodType } } => ({
  "application/json": { schema },
});

/** The fields that the path names, and the rest if there are any. */
function splitInput({ route, input }: Endpoint): { path?: z.ZodObject; rest?: z.ZodType } {
  if (!(input instanceof z.ZodObject)) return { rest: input };
  const [path, rest] = [true, false].map((inPath) => {
    const fields = Object.entries(input.shape).filter(
      ([name]) => route.includes(`{${name}}`) === inPath,
    );
    return fields.length > 0 ? z.object(Object.fromEntries(fields)) : undefined;
  });
  return { path, rest };
}

function describeRequest(
  endpoint: Endpoint,
): Pick<ZodOpenApiOperationObject, "requestParams" | "requestBody"> {
  const { path, rest } = splitInput(endpoint);
  const requestParams = path ? { path } : {};
  if (endpoint.takesFiles) {
    const files = z.array(z.string().meta({ format: "binary" }));
    const schema = z.object({ files, ...(rest && { input: rest }) });
    const content = { "multipart/form-data": { schema } };
    return { requestParams, requestBody: { required: true, content } };
  }
  if (!rest) return { requestParams };
  if (endpoint.route.startsWith("GET"))
    return { requestParams: { ...requestParams, query: rest as z.ZodObject } };
  return { requestParams, requestBody: { required: true, content: asJson(rest) } };
}

function describe(endpoint: Endpoint): ZodOpenApiOperationObject {
  const { summary, bearer, output, status = 200 } = endpoint;
  return {
    summary,
    security: [{ [bearer]: [] }],
    ...describeRequest(endpoint),
    responses: {
      [status]: {
        description: "Done",
        content: typeof output === "string" ? { [output]: {} } : asJson(output),
      },
      default: { description: "Refused or failed", content: asJson(errorSchema) },
    },
  };
}

export function openApiDocument(): object {
  const paths: ZodOpenApiPathsObject = {};
  for (const endpoint of ENDPOINTS) {
    const [method, path] = endpoint.route.split(" ");
    paths[path] = { ...paths[path], [method.toLowerCase()]: describe(endpoint) };
  }
  const bearer = { type: "http", scheme: "bearer" } as const;
  return createDocument({
    openapi: "3.1.0",
    info: {
      title: "Ballast",
      version: "1",
      description:
        "Shares and returns are decimals. Gains and losses are money over the session's horizon.",
    },
    servers: [{ url: "/api/v1" }],
    components: {
      securitySchemes: {
        apiKey: { ...bearer, description: "From Settings, API keys." },
        surveyToken: { ...bearer, description: "The token of a client's link." },
      },
    },
    paths,
  });
}
