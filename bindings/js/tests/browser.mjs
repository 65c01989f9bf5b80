// Starts the Chromium on PATH, for the package's tests and the demo's.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./checkout.mjs";

const { chromium } = createRequire(join(ROOT, "bindings/js/package.json"))("playwright-core");

export function launch() {
    const found = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" });
    return chromium.launch({
        executablePath: found.trim(),
        args: ["--disable-gpu", "--disable-quic", "--disable-background-networking",
            "--disable-component-update", "--disable-sync"],
    });
}
