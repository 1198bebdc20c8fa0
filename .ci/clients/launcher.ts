import { fileURLToPath } from "node:url";

export const launcher = process.env.JUDGECALL ?? fileURLToPath(new URL("../../../judgecall", import.meta.url));
