import { validateAvprPackages } from "../../model/generated/avpr-packages.js";
import type { JsonSchema } from "../../model/json-schema.js";

const reference = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: JsonSchema): JsonSchema => ({ type: "array", items });

export const ROUTES = [
  {
    path: "packages",
    id: "listPackages",
    summary: "Every release, with its content.",
    answer: listOf(reference("Package")),
  },
  {
    path: "packages/{name}",
    id: "getLatestPackage",
    summary: "The latest version: the highest that is not yanked and has no suffix.",
    answer: reference("Package"),
  },
  {
    path: "packages/{name}/{version}",
    id: "getPackage",
    summary: "One release, with its content.",
    answer: reference("Package"),
  },
  {
    path: "package-index",
    id: "getPackageIndex",
    summary: "Every name and version, by name, then highest version first.",
    answer: listOf(reference("Identity")),
  },
  {
    path: "packages/{name}/versions",
    id: "listVersions",
    summary: "A package's versions, highest first.",
    answer: listOf({ type: "string" }),
  },
  {
    path: "packages/{name}/{version}/metadata",
    id: "getMetadata",
    summary: "One release, without its content.",
    answer: reference("Metadata"),
  },
] as const;

/** Makes every property required and forbids others, since the routes always give exactly these fields. */
function exact(schema: JsonSchema): JsonSchema {
  if (schema.items !== undefined) return { ...schema, items: exact(schema.items) };
  if (schema.properties === undefined) return schema;
  const properties = Object.fromEntries(Object.entries(schema.properties).map(([key, field]) => [key, exact(field)]));
  return { ...schema, properties, required: Object.keys(properties), additionalProperties: false };
}

export function openApi(title: string, url: string | undefined): object {
  const fields = validateAvprPackages.schema.items?.properties ?? {};
  const Version = { description: "The full version.", type: "string" };
  const descriptive = Object.entries(fields).filter(([key]) => !/Version|PackageContent/.test(key));
  const paths = ROUTES.map(({ path, id, summary, answer }): [string, object] => {
    const parameters = Array.from(path.matchAll(/{(\w+)}/g), ([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: { type: "string" },
    }));
    const found = { 200: { description: summary, content: { "application/json": { schema: answer } } } };
    const responses =
      parameters.length === 0 ? found : { ...found, 404: { description: "There is none. The body is an HTML page." } };
    return [`/api/v1/${path}`, { get: { operationId: id, summary, parameters, responses } }];
  });
  return {
    openapi: "3.1.0",
    info: {
      title,
      version: "1",
      description:
        "The read-only routes of AVPR, as static files. Clients must follow the redirect that adds a trailing slash.",
    },
    servers: [{ url: url ?? "." }],
    paths: Object.fromEntries(paths),
    components: {
      schemas: {
        Package: exact({ type: "object", properties: fields }),
        Metadata: exact({ type: "object", properties: { ...Object.fromEntries(descriptive), Version } }),
        Identity: exact({
          type: "object",
          properties: { Name: { description: "The package's name.", type: "string" }, Version },
        }),
      },
    },
  };
}
