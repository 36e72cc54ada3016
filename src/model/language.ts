export type Language = "FSharp" | "Python";

export const LANGUAGES: Readonly<Record<Language, { readonly extension: string; readonly label: string }>> = {
  FSharp: { extension: ".fsx", label: "F#" },
  Python: { extension: ".py", label: "Python" },
};

export function languageOf(fileName: string): Language | undefined {
  if (fileName.endsWith(".py")) return "Python";
  return fileName.endsWith(".fsx") ? "FSharp" : undefined;
}
