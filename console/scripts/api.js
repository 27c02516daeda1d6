// node scripts/api.js SERVER [--check]
// Writes src/main/api/schema.ts from a server's OpenAPI document, for the operations that the sources name.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { diffLines } from "diff";
import openapiTS, { astToString } from "openapi-typescript";
import { format } from "prettier";

const TARGET = "src/main/api/schema.ts";
const [server = "http://127.0.0.1:8080", check] = process.argv.slice(2);

const answer = await fetch(`${server}/q/openapi?format=json`);
// Wording and examples may change freely. Under "properties", the same words are names of keys.
const document = JSON.parse(await answer.text(), function (key, value) {
  return key === "example" || (["description", "summary"].includes(key) && typeof value === "string")
    ? undefined
    : value;
});

const words = new Set(
  readdirSync("src/main", { recursive: true })
    .filter((file) => /(?<!schema)\.tsx?$/.test(file))
    .flatMap((file) => readFileSync(`src/main/${file}`, "utf8").match(/(?<=")\w+(?=")/g) ?? []),
);
const used = Object.entries(document.paths)
  .flatMap(([path, item]) => Object.entries(item).map(([method, operation]) => ({ path, method, operation })))
  .filter(({ operation }) => words.has(operation.operationId))
  .sort((one, other) => (one.operation.operationId < other.operation.operationId ? -1 : 1));

const paths = {};
for (const { path, method, operation } of used) {
  (paths[path] ??= {})[method] = {
    ...operation,
    parameters: (operation.parameters ?? []).map(({ $ref }) => document.components.parameters[$ref.split("/").pop()]),
    responses: Object.fromEntries(Object.entries(operation.responses).filter(([status]) => status.startsWith("2"))),
  };
}

const schemas = {};
function include(part) {
  for (const name of JSON.stringify(part).match(/(?<=#\/components\/schemas\/)\w+/g) ?? []) {
    if (!schemas[name]) include((schemas[name] = document.components.schemas[name]));
  }
}
include([paths, "#/components/schemas/Error"]);

const types = await openapiTS(
  { openapi: "3.1.0", info: document.info, paths, components: { schemas } },
  { alphabetize: true, emptyObjectsUnknown: true, defaultNonNullable: false, silent: true },
);
const source = `// Generated from the OpenAPI document by 'npm run api'. Do not edit.
${astToString(types.filter((node) => ["components", "operations"].includes(node.name?.text)))
  .replace(/\s*\/\*\*[^]*?\*\//g, "")
  .replace(/\s*(\w+\??: never;|headers: \{\s*\[name: string\]: unknown;\s*\};)/g, "")}
export const routes = {
${used.map(({ path, method, operation }) => `    ${operation.operationId}: "${method.toUpperCase()} ${path}",`).join("\n")}
} as const;
`;
const text = await format(source, { parser: "typescript", printWidth: 160, objectWrap: "collapse" });

if (check) {
  for (const part of diffLines(readFileSync(TARGET, "utf8"), text).filter((part) => part.added || part.removed)) {
    console.error(part.value.trimEnd().replace(/^/gm, part.added ? "+ " : "- "));
    process.exitCode = 1;
  }
} else {
  writeFileSync(TARGET, text);
}
