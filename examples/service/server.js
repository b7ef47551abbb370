import { createServer } from "node:http";
import { loadScenario, memorySource } from "@kilter/files";
import { csvOf, jsonOf, pageOf, workbookOf } from "@kilter/report";
import { loadPlanner, planAsync } from "@kilter/run";

const MOST_BYTES = 10 * 2 ** 20;
const TIME_LIMIT_MS = Number(process.env.TIME_LIMIT_MS ?? 30_000);

/** The forms of an answer, by the `as` of the request. */
const FORMS = new Map([
  ["json", ["application/json", (_, result) => jsonOf(result)]],
  ["html", ["text/html; charset=utf-8", (report) => pageOf(report)]],
  ["csv", ["text/csv; charset=utf-8", (report) => csvOf(report)]],
  ["xlsx", ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", (report) => workbookOf(report)]],
]);

async function answer(request, signal) {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  const [, file] = /^\/plan\/([\w.-]+)$/.exec(pathname) ?? [];
  const [type, render] = FORMS.get(searchParams.get("as") ?? "json") ?? [];
  if (request.method !== "POST" || !file || !render)
    return refusal(404, `POST /plan/FILE?as=${[...FORMS.keys()].join("|")}`);
  if (!(Number(request.headers["content-length"]) <= MOST_BYTES))
    return refusal(413, `Send a Content-Length of at most ${MOST_BYTES}`);

  // This source holds only the upload, so a scenario cannot refer to a file on the server.
  const source = memorySource({ [file]: Buffer.concat(await request.toArray()) });
  const { planner, scenario, warnings, locate } = await loadScenario(file, { plannerFor: loadPlanner, source });
  const planned = await planAsync(planner.name, scenario, { signal, timeLimitMs: TIME_LIMIT_MS }).catch((error) => {
    throw error.name === "InputError" ? locate(error) : error;
  });
  const result = { ...planned, warnings: [...warnings, ...planned.warnings] };
  return { code: 200, type, body: await render(planner.report(scenario, result), result) };
}

function refusal(code, error, faults) {
  return { code, type: "application/json", body: jsonOf({ error, faults }) };
}

const server = createServer(async (request, response) => {
  // A client that hangs up frees its worker.
  const hangUp = new AbortController();
  response.on("close", () => hangUp.abort());
  const { code, type, body } = await answer(request, hangUp.signal).catch((error) => {
    if (error.name === "InputError") return refusal(422, error.message, error.faults);
    console.error(error);
    return refusal(500, "The plan failed");
  });
  response.writeHead(code, { "content-type": type }).end(body);
});

server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
});
