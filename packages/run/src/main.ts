// The script of a worker when the caller brings none.
import { serve } from "./worker.js";

serve();
