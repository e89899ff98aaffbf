import { z } from "zod";
import { saveLogo } from "@/lib/server/firm/logo";
import { advisorRoute } from "@/lib/server/web/http/route";
import { readUpload } from "@/lib/server/web/http/upload";

const nothing = z.object({});

export const POST = advisorRoute(nothing, async (actor, _, request) =>
  saveLogo(actor, await readUpload(request, nothing)),
);
