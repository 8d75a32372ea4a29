import js from "@eslint/js";

// The type checker knows the browser's names, and those that the catalog's scripts share.
export default [
  { ...js.configs.recommended, languageOptions: { sourceType: "script" } },
  { rules: { "no-undef": "off" } },
  { files: ["**/serve/static/*.js"], languageOptions: { sourceType: "module" } },
];
