// `npm install git+…` runs this in its own clone, to build the command. pnpm runs it after every install of the
// workspace, where there is nothing to do: the other scripts build what they need.
import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  // npm hands its settings down, and those for the caller's install, such as --global, must not reach the build.
  const isCallers = (name) => /^npm_config_(global|prefix|location|omit|production|force)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isCallers(name)));
  const pnpm = (command) => execSync(`npx --yes pnpm@10 ${command}`, { stdio: "inherit", env });
  pnpm("install --frozen-lockfile --prod=false --config.confirmModulesPurge=false");
  pnpm("build --filter=@kilter/demo");
}
