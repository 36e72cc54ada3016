/** YAML as a tree whose nodes know their place in the file. */

/** Offsets in the whole file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Scalars stay text here. Only a schema can say whether `1.10` is a number. */
export interface YamlScalar extends Span {
  readonly kind: "scalar";
  readonly text: string;
  /** Written without quotes or a block indicator. */
  readonly plain: boolean;
}

export interface YamlList extends Span {
  readonly kind: "list";
  readonly items: readonly YamlNode[];
}

export interface YamlMap extends Span {
  readonly kind: "map";
  readonly entries: readonly YamlEntry[];
}

export interface YamlEntry {
  readonly key: YamlScalar;
  readonly value: YamlNode;
}

export type YamlNode = YamlScalar | YamlList | YamlMap;

export function isBlank(node: YamlNode): boolean {
  return node.kind === "scalar" && (node.text.trim() === "" || (node.plain && /^(~|null|Null|NULL)$/.test(node.text)));
}
