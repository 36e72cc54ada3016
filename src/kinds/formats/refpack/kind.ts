import type { DataKind } from "../../data-package/data-kind.js";

export const refpack: DataKind = {
  id: "refpack",
  recognises: (folder) => folder.file("data.meta.json") !== undefined,
  read: async (folder) => (await import("./read.js")).readRefpack(folder),
  skips(path) {
    const isKeyFile = ["sign-key.pem", "key-id.txt", "public-key.pem"].includes(path);
    const isInOtherFolder = path.includes("/") && !path.startsWith("assets/");
    return isKeyFile || isInOtherFolder ? "RefPack's own pack leaves it out too" : undefined;
  },
  nativeCaveat: (folder) =>
    folder.file("data.meta.json.jws") === undefined
      ? "RefPack's tool also wants data.meta.json.jws, which this package lacks. Its own `pack` writes that, with your key."
      : "RefPack's tool takes data.meta.json.jws for only two hours after signing. After that, its own `pack` has to sign again.",
  scaffold: ({ name, version }, today) => ({
    // An id cannot have a dot, but with an organisation in front it need not agree with the folder.
    "data.meta.json": {
      id: name.includes(".") ? `my-org/${name.replaceAll(".", "-")}` : name,
      version,
      title: "Say what this data is",
      createdUtc: `${today}T00:00:00Z`,
    },
    "data.json": [{ id: "a", name: "An example row" }],
    "data.schema.json": {
      type: "array",
      items: { type: "object", required: ["id"], properties: { id: { type: "string" }, name: { type: "string" } } },
    },
  }),
};
