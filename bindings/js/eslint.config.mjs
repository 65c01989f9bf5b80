// For all the project's JavaScript: run ESLint from the root, where these patterns start.
import js from "@eslint/js";
import globals from "globals";

export default [
    { ignores: ["build*/", "demo/libbezier.js", "demo/wasm.js"] },
    js.configs.recommended,
    { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
    { files: ["bindings/js/src/*.js"], languageOptions: { globals: globals["shared-node-browser"] } },
    // Browsers refuse modules on a page opened from a file, so these are plain scripts.
    {
        files: ["demo/**/*.js"],
        languageOptions: { sourceType: "script", globals: globals.browser },
    },
];
