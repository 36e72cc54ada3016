/**
 * Writes elements as HTML. It knows only what the site's pages use: components that are plain functions, and attributes
 * that are text, numbers or switches. Preact's own renderer makes a large site take 7% more processor time. A test holds
 * this to the same bytes.
 */
import { isValidElement, type ComponentChildren, type VNode } from "preact";

type Props = Readonly<Record<string, unknown>>;

const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));

/** Text is always escaped. An object that is no element, such as a field of an old index, gives nothing. */
export function markupOf(node: ComponentChildren): string {
  if (typeof node === "string") return escaped(node);
  if (typeof node === "number") return String(node);
  if (Array.isArray(node)) {
    let markup = "";
    for (const child of node as ComponentChildren[]) markup += markupOf(child);
    return markup;
  }
  if (!isValidElement(node)) return "";
  const { type, props } = node as VNode<Props>;
  if (typeof type === "string") return elementOf(type, props);
  const component = type as (props: Props) => ComponentChildren;
  return markupOf(component(props));
}

/** The names of tags and attributes are not checked, since they come only from the source. */
function elementOf(tag: string, props: Props): string {
  let start = `<${tag}`;
  let content = "";
  for (const name in props) {
    const value = props[name];
    if (name === "children") content = markupOf(value as ComponentChildren);
    else if (name === "dangerouslySetInnerHTML") content = (value as { __html: string }).__html;
    else start += attributeOf(name, value);
  }
  return VOID_ELEMENTS.has(tag) ? `${start}/>` : `${start}>${content}</${tag}>`;
}

function attributeOf(name: string, value: unknown): string {
  if (value === true || value === "") return ` ${name}`;
  const isStated = typeof value === "string" || typeof value === "number";
  return isStated ? ` ${name}="${escaped(String(value))}"` : "";
}

/** Enough for text, and for a value in double quotes. */
function escaped(text: string): string {
  if (!/["&<]/.test(text)) return text;
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}
