import { transformSync } from "esbuild";

/** The compiler that builds the solver. Next's own writes JSON imports in a way that Node 22 rejects. */
const transformer = {
  process: (source, sourcefile) =>
    transformSync(source, {
      sourcefile,
      loader: sourcefile.split(".").at(-1),
      jsx: "automatic",
      sourcemap: "inline",
    }),
};

export default transformer;
