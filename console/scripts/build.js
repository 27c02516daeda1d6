// Installs, checks and builds. A step is left out while its inputs are those of its last success.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PACKAGES = ["package.json", "package-lock.json"];
const SOURCES = [...PACKAGES, "vite.config.ts", "tsconfig.json", "src/main"];
const CHECKED = [...SOURCES, "eslint.config.js", "playwright.config.ts", "scripts", "src/test"];

function files(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => files(join(path, name))) : [path];
}

function digest(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(files).sort()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

function run(command) {
  return new Promise((resolve, reject) => {
    spawn(command, { shell: true, stdio: "inherit" }).on("close", (code) =>
      code === 0 ? resolve() : reject(new Error(`'${command}' failed`)),
    );
  });
}

async function step(stamp, inputs, command, output = stamp) {
  const wanted = digest(inputs);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  rmSync(stamp, { force: true });
  await run(command);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, wanted);
}

async function build(checking) {
  await step("node_modules/.installed", PACKAGES, "npm ci --include=dev --prefer-offline");
  const results = await Promise.allSettled([
    step("target/built", SOURCES, "npm run -s build", "target/classes/console/index.html"),
    checking && step("target/checked", CHECKED, "npm run -s check"),
  ]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

build(!process.argv.includes("--quick=true")).catch((failure) => {
  console.error(`[ERROR] The console: ${failure.message}`);
  process.exitCode = 1;
});
