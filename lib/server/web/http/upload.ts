import type { z } from "zod";
import { BallastError } from "@/lib/errors";
import { fileName } from "@/lib/inputs/fields";
import { parse } from "@/lib/parse";
import type { InputFile } from "@/lib/reading/reading";
import { readJsonObject } from "./route";

/** A multipart body: any number of `files`, and what goes with them as JSON in `input`. */
export async function readUpload<Schema extends z.ZodType<object>>(
  request: Request,
  schema: Schema,
  pathInput: object = {},
): Promise<z.output<Schema> & { files: InputFile[] }> {
  const form = await request.formData().catch(() => {
    throw new BallastError("invalid_input", "Send the files as multipart/form-data.");
  });
  const text = await new Response(form.get("input")).text();
  const input = parse(schema, { ...readJsonObject(text, "The field `input`"), ...pathInput });
  const given = form.getAll("files").filter((each) => typeof each !== "string");
  if (given.length === 0) throw new BallastError("invalid_input", "Give at least one file.");
  const files = await Promise.all(
    given.map(async (file) => ({
      name: parse(fileName, file.name),
      bytes: new Uint8Array(await file.arrayBuffer()),
      receivedOn: new Date().toISOString().slice(0, 10),
    })),
  );
  return { ...input, files };
}
