/** The whole of a worker for browsers. scripts/browser-worker.js makes it from src/main.ts. */
export const SCRIPT: string;
