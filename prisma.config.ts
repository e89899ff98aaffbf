import { defineConfig } from "prisma/config";

// Prisma would download its native schema engine, which `generate` and `format` never run.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

export default defineConfig({
  schema: "prisma/schema",
  migrations: { path: "prisma/migrations" },
});
