/** The files of a small ARC. `npm run generate` writes the module from scripts/example-arc.js. */
export const EXAMPLE_ARC: readonly { readonly path: string; readonly base64: string }[];
