import type { ErrorBody } from "@/lib/errors";
import { MOST_BYTES } from "@/lib/market/limits";
import { total } from "@/lib/risk/vector";
import type { Result } from "@/lib/server/web/http/action";

/** Sends files to an upload route, and replies as a server action would. */
export async function upload<Output>(
  path: string,
  files: File[],
  input: object = {},
): Promise<Result<Output>> {
  if (total(files.map(({ size }) => size)) > MOST_BYTES) {
    const message = `That is more than the limit of ${MOST_BYTES / 2 ** 20} MB for one upload.`;
    return { ok: false, error: { code: "too_large", message } };
  }
  const body = new FormData();
  body.set("input", JSON.stringify(input));
  for (const file of files) body.append("files", file);
  const response = await fetch(path, { method: "POST", body });
  const reply: unknown = await response.json();
  return response.ok
    ? { ok: true, data: reply as Output }
    : { ok: false, error: (reply as { error: ErrorBody }).error };
}
