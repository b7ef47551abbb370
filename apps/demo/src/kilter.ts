#!/usr/bin/env node
import { loadBundle } from "./code-cache.js";

loadBundle().main(process.argv.slice(2));
