import { transformSync } from "esbuild";

export default {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith(".tsx") ? "tsx" : "ts";
    const jsx = { jsx: "automatic", jsxImportSource: "preact" };
    return transformSync(source, {
      sourcefile,
      loader,
      ...jsx,
      format: "esm",
      target: "node20.19",
      sourcemap: "inline",
    });
  },
};
