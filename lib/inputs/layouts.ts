import { z } from "zod";
import { FILE_KINDS, fileOverridesSchema } from "@/lib/reading/overrides";
import { id } from "./fields";

export const layoutRefSchema = z.object({ layoutId: id });
export type LayoutRef = z.output<typeof layoutRefSchema>;

/** What goes with a single file. */
export const oneFileSchema = z.object({ overrides: fileOverridesSchema.optional() });
export type OneFileInput = z.output<typeof oneFileSchema>;

export const sampleSchema = oneFileSchema.extend({ kind: z.enum(FILE_KINDS).default("market") });
export type SampleInput = z.output<typeof sampleSchema>;
