#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { buildProgram } from "./program.js";

buildProgram().parseAsync().catch(reportFailure);
