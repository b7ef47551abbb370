import { loadBundle } from "./code-cache.js";

loadBundle().serveCases();
