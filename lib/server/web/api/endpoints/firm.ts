import { z } from "zod";
import { brandingSchema, changeFirmSchema, regionSchema } from "@/lib/inputs/firm";
import { changeFirmSettings, getFirmSettings } from "@/lib/server/firm/firm-settings";
import { removeLogo, saveLogo } from "@/lib/server/firm/logo";
import { endpoint, nothing, uploadEndpoint } from "../endpoint";

const firm = z
  .object({
    name: z.string(),
    ...brandingSchema.shape,
    ...regionSchema.shape,
    logo: z
      .object({ id: z.uuid(), width: z.int(), height: z.int() })
      .nullable()
      .describe("The picture is at /api/logos/{id}."),
  })
  .meta({ id: "Firm" });

export const firmEndpoints = [
  endpoint(
    {
      route: "GET /firm",
      summary: "The firm's branding, fee and region",
      input: nothing,
      output: firm,
    },
    getFirmSettings,
  ),
  endpoint(
    {
      route: "PUT /firm",
      summary: "Change the fields given, with an owner's key. Stored reports stay as they are",
      input: changeFirmSchema,
      output: firm,
    },
    changeFirmSettings,
  ),
  uploadEndpoint(
    {
      route: "PUT /firm/logo",
      summary: "Set the logo, a PNG or a JPEG, with an owner's key",
      input: nothing,
      output: firm,
    },
    saveLogo,
  ),
  endpoint(
    {
      route: "DELETE /firm/logo",
      summary: "Remove the logo, with an owner's key",
      input: nothing,
      output: nothing,
    },
    removeLogo,
  ),
];
