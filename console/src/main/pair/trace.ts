import type { Schemas } from "../api/types";

type Trace = Schemas["RuleTrace"];

/** What follows an attribute's name where the operator holds, and where it fails. */
export const COMPARISONS = {
  exact: ["is the same", "is not the same"],
  fuzzy: ["is similar", "is not similar"],
  multi: ["agree together", "do not agree together"],
  exactOrNull: ["is the same, or missing on a side", "is not the same"],
  exactOrAllNull: ["is the same, or missing on both sides", "is not the same"],
  notExact: ["differs, or is missing", "is the same"],
  notExactSame: ["differs", "does not differ"],
  notFuzzySame: ["is not similar", "is similar"],
} as const;

export const CONSTRAINTS = { equals: "is", in: "is one of", notEquals: "is not" } as const;

export const JUNCTIONS = { and: "All of", or: "Any of", not: "Not" } as const;

export const keysOf = <T extends object>(object: T) => Object.keys(object) as (keyof T)[];

export type Operand = Schemas["OperandTrace"] & { attribute: string; holds: boolean; found: string };

function compared(attribute: string, operand: Schemas["OperandTrace"], [yes, no]: readonly [string, string]): Operand {
  const holds = operand.match ?? Boolean(operand.relevance);
  return { ...operand, attribute, holds, found: holds ? yes : lacksValue(operand) ? "is missing" : no };
}

/** The comparisons and constraints directly in a node. */
export const operandsOf = (node: Trace): Operand[] => [
  ...keysOf(COMPARISONS).flatMap((operator) =>
    Object.entries(node[operator] ?? {}).map(([attribute, operand]) =>
      compared(attribute, operand, COMPARISONS[operator]),
    ),
  ),
  ...keysOf(CONSTRAINTS).flatMap((operator) =>
    (node[operator] ?? []).map((operand) => ({
      ...operand,
      attribute: operand.attribute ?? "",
      holds: Boolean(operand.first && operand.second),
      found: `${CONSTRAINTS[operator]} ${operand.values?.join(", ") || "empty"} on ${["neither side", "one side only", "both sides"][Number(operand.first) + Number(operand.second)]}`,
    })),
  ),
];

export const childrenOf = (node: Trace) =>
  keysOf(JUNCTIONS).flatMap((junction) => (node[junction] ?? []).map((child) => ({ junction, child })));

export const allOperandsOf = (node: Trace): Operand[] => [
  ...operandsOf(node),
  ...childrenOf(node).flatMap(({ child }) => allOperandsOf(child)),
];

export const lacksValue = (operand: Schemas["OperandTrace"]) =>
  operand.firstValues?.length === 0 || operand.secondValues?.length === 0;
