import { findScenario, loadScenario, memorySource } from "@kilter/files";
import { pageOf, workbookOf } from "@kilter/report";
import { loadPlanner, planAsync } from "@kilter/run";

const [picker, stop, download, status, frame] = ["files", "stop", "download", "status", "report"].map((id) =>
  document.getElementById(id),
);

picker.onchange = () => open(picker.files);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  open(event.dataTransfer.files);
};

async function open(files) {
  if (picker.disabled) return;
  const controller = new AbortController();
  stop.onclick = () => controller.abort();
  [picker.disabled, stop.disabled, download.hidden, frame.srcdoc] = [true, false, true, ""];
  status.value = "Planning…";
  try {
    await show(await plan(files, controller.signal));
  } catch (error) {
    status.value = error.message;
  }
  [picker.disabled, stop.disabled, picker.value] = [false, true, ""];
}

async function plan(files, signal) {
  const source = memorySource(files);
  const file = await findScenario(source);
  const { planner, scenario, warnings, locate } = await loadScenario(file, { plannerFor: loadPlanner, source });
  const onProgress = ({ objective, gap }) => {
    if (objective === undefined) return;
    status.value = `Best so far: ${objective.toFixed(2)}, within ${(100 * gap).toFixed(2)}% of its bound`;
  };
  // `locate` adds the sheet and the row to each fault that the planner finds.
  const result = await planAsync(planner.name, scenario, { signal, onProgress }).catch((error) => {
    throw error.name === "InputError" ? locate(error) : error;
  });
  return planner.report(scenario, { ...result, warnings: [...warnings, ...result.warnings] });
}

async function show(report) {
  frame.srcdoc = await pageOf(report);
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([await workbookOf(report)]));
  download.hidden = false;
  status.value = `Done: ${report.status}`;
}
