import { isRecord, own, type JsonSchema } from "../model/json-schema.js";

interface Part {
  readonly schema: JsonSchema;
  readonly root: JsonSchema;
}

/** What several schemas together say about one place in a document: its types, keys and items. */
export class Shape {
  readonly types: ReadonlySet<string>;
  readonly keys: readonly string[];
  readonly required: readonly string[];
  readonly #parts: readonly Part[];
  readonly #children = new Map<string, Shape>();
  #items: Shape | undefined;

  static of(...schemas: JsonSchema[]): Shape {
    return new Shape(schemas.map((schema) => ({ schema, root: schema })));
  }

  private constructor(parts: readonly Part[]) {
    const seen = new Set<JsonSchema>();
    this.#parts = parts.flatMap((part) => branches(part, seen));
    const schemas = this.#parts.map(({ schema }) => schema);
    // The first schema to name a type decides it, so a policy cannot change how a built-in field is read.
    const decider = this.#parts.find(({ schema }) => typesOf(schema).length > 0)?.root;
    this.types = new Set(this.#parts.flatMap(({ schema, root }) => (root === decider ? typesOf(schema) : [])));
    this.keys = [
      ...new Set(schemas.flatMap((schema) => [...Object.keys(schema.properties ?? {}), ...(schema.required ?? [])])),
    ];
    this.required = schemas[0]?.required ?? [];
  }

  /** Whether keys beyond `keys` are expected here, are a mistake, or are merely unknown. */
  get otherKeys(): "expected" | "forbidden" | "unknown" {
    const schema = this.#parts[0]?.schema;
    if (schema?.additionalProperties === false) return "forbidden";
    return schema?.additionalProperties !== undefined || schema?.properties === undefined ? "expected" : "unknown";
  }

  field(key: string): Shape {
    const name = this.keys.includes(key) ? key : "";
    const shape =
      this.#children.get(name) ??
      this.#descend((schema) => [own(schema.properties, name) ?? schema.additionalProperties]);
    this.#children.set(name, shape);
    return shape;
  }

  get items(): Shape {
    return (this.#items ??= this.#descend((schema) => [schema.items, schema.contains]));
  }

  #descend(pick: (schema: JsonSchema) => unknown[]): Shape {
    return new Shape(
      this.#parts.flatMap(({ schema, root }) =>
        pick(schema)
          .filter(isRecord)
          .map((child) => ({ schema: child, root })),
      ),
    );
  }
}

function typesOf(schema: JsonSchema): string[] {
  if (schema.type !== undefined) return [schema.type].flat();
  const values = schema.enum ?? ("const" in schema ? [schema.const] : []);
  return values.map((value) => typeof value).filter((type) => type !== "object");
}

function branches({ schema, root }: Part, seen: Set<JsonSchema>): Part[] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  const { $ref, allOf = [], anyOf = [], oneOf = [] } = schema;
  const nested = [resolve($ref, root), ...allOf, ...anyOf, ...oneOf, schema.then, schema.else].filter(isRecord);
  return [{ schema, root }, ...nested.flatMap((branch) => branches({ schema: branch, root }, seen))];
}

function resolve(ref: string | undefined, root: JsonSchema): unknown {
  if (!ref?.startsWith("#")) return undefined;
  return pointerSteps(ref.slice(1)).reduce<unknown>(
    (node, step) => (isRecord(node) ? own(node, step) : undefined),
    root,
  );
}

/** The steps of a JSON Pointer. */
export function pointerSteps(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}
