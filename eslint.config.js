import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** Which folders of `src/` each folder may import. The entries, `action/` and `cli/`, may import any. */
const LAYERS = {
  model: [],
  document: ["model"],
  git: ["model"],
  runtime: ["model"],
  kinds: ["model", "document"],
  store: ["model"],
  check: ["model", "document", "git", "runtime", "kinds", "store"],
  publish: ["model", "document", "git", "kinds", "store", "check"],
  report: ["model"],
  site: ["model", "document", "store"],
  archive: ["model", "kinds", "store"],
  scaffold: ["model", "document", "kinds", "store"],
  client: ["model", "document", "runtime", "store"],
};
const FOLDERS = [...Object.keys(LAYERS), "action", "cli"];

const layering = Object.entries(LAYERS).map(([folder, allowed]) => {
  const forbidden = FOLDERS.filter((other) => other !== folder && !allowed.includes(other)).join("|");
  const message = `${folder}/ may import ${allowed.join(", ") || "no other folder"}.`;
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: `^(\\.\\./)+(${forbidden})/`, message }] }],
      "no-restricted-syntax": [
        "error",
        { selector: `ImportExpression[source.value=/^(\\.\\.\\x2F)+(${forbidden})\\x2F/]`, message },
        {
          selector: "MemberExpression[object.name='process'][property.name=/^(env|argv)$/]",
          message: "Only action/ and cli/ read the environment. Take it as an argument.",
        },
        {
          selector:
            "MemberExpression[object.name='Date'][property.name='now'], NewExpression[callee.name='Date'][arguments.length=0]",
          message: "Only action/ and cli/ read the clock. Take it as an argument.",
        },
      ],
    },
  };
});

export default defineConfig(
  { ignores: ["dist", "site", ".ci", "src/model/generated/*.js"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["scripts/**"],
    languageOptions: { globals: { process: "readonly", console: "readonly", performance: "readonly" } },
  },
  layering,
);
