/** A configuration is edited as text, so that no number is rounded and no key moves. */
import { applyPatch, structuredPatch } from "diff";
import {
  applyEdits,
  findNodeAtLocation,
  format,
  getNodeValue,
  type JSONPath,
  modify,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import type { MatchGroup } from "../api/types";
import { words } from "../ui/format";

const formattingOptions = { insertSpaces: true, tabSize: 2, eol: "\n" };

export interface Finding {
  from: number;
  to: number;
  severity: "error" | "warning";
  message: string;
}

export function tidy(saved: string) {
  const bare = ["updatedTime", "updatedBy"].reduce(
    (text, key) => applyEdits(text, modify(text, [key], undefined, {})),
    saved,
  );
  return applyEdits(bare, format(bare, undefined, formattingOptions));
}

/** The first fault in the syntax; later ones mostly follow from it. */
export function syntaxError(text: string): Finding | undefined {
  const errors: ParseError[] = [];
  parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  return (
    first && {
      from: first.offset,
      to: first.offset + first.length,
      severity: "error",
      message: `This is not JSON: ${words(printParseErrorCode(first.error))}`,
    }
  );
}

/** Finds a path such as `$.entityTypes[0].label`, or else the nearest node around it. Of a long node, its first line. */
export function locator(text: string) {
  const root = parseTree(text);
  return (jsonPath: string) => {
    const path: JSONPath = [...jsonPath.matchAll(/\.([^.[]+)|\[(\d+)]/g)].map(([, key, index]) => key ?? Number(index));
    let node: Node | undefined;
    while (root && !(node = findNodeAtLocation(root, path))) path.pop();
    const from = node?.offset ?? 0;
    return { from, to: from + (text.slice(from, from + (node?.length ?? 0)).split("\n")[0]?.length ?? 0) };
  };
}

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

const child = (node: Node | undefined, key: string) => node && findNodeAtLocation(node, [key]);

const items = (node: Node | undefined, key: string) => child(node, key)?.children ?? [];

function uriOf(node: Node): unknown {
  const uri = child(node, "uri");
  return uri && getNodeValue(uri);
}

export const offsetOfRule = (text: string, uri: string) =>
  items(parseTree(text), "entityTypes")
    .flatMap((type) => items(type, "matchGroups"))
    .find((group) => uriOf(group) === uri)?.offset;

/** Adds the group to its entity type, in place of one with the same URI. */
export function withRule(text: string, group: MatchGroup) {
  const types = items(parseTree(text), "entityTypes");
  const type = types.findIndex((node) => group.uri.startsWith(`${String(uriOf(node))}/`));
  if (type < 0) throw new Error("The draft lacks the rule's entity type.");
  const place = items(types[type], "matchGroups").findIndex((node) => uriOf(node) === group.uri);
  return applyEdits(text, modify(text, ["entityTypes", type, "matchGroups", place], group, { formattingOptions }));
}

/**
 * Both sets of changes to `base`, or nothing where they meet. Rules resemble each other line for line, so each change of
 * mine is moved by the lines that theirs add above it, and is never placed by its context alone.
 */
export function combine(base: string, mine: string, theirs: string) {
  const changes = (text: string) => structuredPatch("", "", `${base}\n`, `${text}\n`, "", "", { context: 1 });
  const own = changes(mine);
  const hunks = [...own.hunks, ...changes(theirs).hunks].sort((one, other) => one.oldStart - other.oldStart);
  if (hunks.some((hunk, index) => hunk.oldStart + hunk.oldLines > (hunks[index + 1]?.oldStart ?? Infinity)))
    return undefined;
  const both = applyPatch(`${base}\n`, { ...own, hunks });
  return both === false || syntaxError(both) ? undefined : both.slice(0, -1);
}
