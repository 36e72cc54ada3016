import { citationOf } from "../../src/citation/citation.js";
import { CITATION_FORMATS } from "../../src/citation/formats.js";

const SITE = { title: "Plant packages", url: "https://example.org/r" };

export const cite = (format, metadata, kind = "data") =>
  CITATION_FORMATS[format](
    citationOf({ name: "leaf", version: "1.0.0", kind, metadata, publishedAt: "2026-03-04T05:06:07+00:00" }, SITE),
  );
