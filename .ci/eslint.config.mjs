import js from "@eslint/js";

const browser = { document: "readonly", HTMLTableCellElement: "readonly", HTMLTableRowElement: "readonly" };
const node = { console: "readonly", process: "readonly" };

export default [
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: node } },
];
