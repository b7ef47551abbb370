#!/usr/bin/env node
import { buildProgram } from "./program.js";

buildProgram()
  .parseAsync()
  .catch(async (error) => (await import("./failure.js")).reportFailure(error));
