/** What we use of saxen, which has no types. Neither text nor attributes come with their entities decoded. */
declare module "saxen" {
  export function decode(text: string): string;
  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string> | false) => void): this;
    on(event: "closeTag" | "text" | "cdata", listener: (text: string) => void): this;
    /** Throws where the XML is not well-formed. */
    parse(xml: string): void;
  }
}
