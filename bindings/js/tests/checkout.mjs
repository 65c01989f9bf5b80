// Where the checkout is. scripts/test-js runs a copy of this folder outside it, and says.
import { fileURLToPath } from "node:url";

export const ROOT = process.env.CHECKOUT ?? fileURLToPath(new URL("../../..", import.meta.url));
