import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { SchemaContainer } from "@prisma/schema-engine-wasm";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { withConnection } from "@/lib/server/platform/database/connection";
import { catalogueAdapter } from "./catalogue-adapter";

const SCHEMA_FOLDER = "prisma/schema";

function readSchema(): SchemaContainer[] {
  return fs
    .readdirSync(SCHEMA_FOLDER)
    .filter((name) => name.endsWith(".prisma"))
    .map((name) => ({
      path: name,
      content: fs.readFileSync(path.join(SCHEMA_FOLDER, name), "utf8"),
    }));
}

let loaded = false;

/** The package's own entry imports its WebAssembly as a module, which Node 20 cannot. */
function loadEngine(): void {
  if (loaded) return;
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const code = fs.readFileSync(path.join(path.dirname(entry), "schema_engine_bg.wasm"));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), {
    "./schema_engine_bg.js": bindings as unknown as WebAssembly.ModuleImports,
  });
  bindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  loaded = true;
}

/** The SQL that takes the database at `url` to the schema, or "" if it is there already. */
export async function sqlToReachSchema(url: string, files = readSchema()): Promise<string> {
  loadEngine();
  const datamodels = files.map((file): [string, string] => [file.path, file.content]);
  return withConnection(url, async (client) => {
    const engine = await bindings.SchemaEngine.new(
      { datamodels },
      () => {},
      catalogueAdapter(client),
    );
    const { stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    return stdout?.includes(";") ? stdout : "";
  });
}
