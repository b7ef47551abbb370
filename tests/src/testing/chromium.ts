import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

export function launchChromium() {
  const executablePath = execSync("command -v chromium || command -v chromium-browser", { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath });
}
