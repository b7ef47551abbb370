export { type LoadedScenario, type LoadOptions, loadScenario } from "./load.js";
