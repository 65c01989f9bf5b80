import js from "@eslint/js";
import globals from "globals";

export default [
    { ignores: ["build*/", "docs/demo/wasm.js"] },
    js.configs.recommended,
    { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
    // Browsers refuse modules on a page opened from a file, so these are plain scripts.
    {
        files: ["docs/demo/*.js"],
        languageOptions: { sourceType: "script", globals: globals.browser },
    },
];
