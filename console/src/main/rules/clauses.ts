import { pathOf } from "../model/model";
import { COMPARISONS, CONSTRAINTS, JUNCTIONS, keysOf } from "../pair/trace";
import { words } from "../ui/format";

type Json = Record<string, unknown>;

export type Clause = { attributes: string[]; asks: string; how: string[] } | { junction: string; clauses: Clause[] };

/** The rule language lets a list of one be written as its item. */
const list = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

export const objects = (value: unknown) =>
  list(value).filter((item): item is Json => typeof item === "object" && item !== null);

export const text = (value: unknown) => (typeof value === "string" ? value : (JSON.stringify(value) ?? ""));

const attributeOf = (item: unknown) => text(objects(item)[0]?.uri ?? item);

/** Settings hold for the whole group, wherever they stand. */
export const setting = (rule: Json, key: string): unknown[] => [
  ...list(rule[key]),
  ...keysOf(JUNCTIONS).flatMap((junction) => objects(rule[junction]).flatMap((child) => setting(child, key))),
];

const PLAIN_NAMES = Object.entries({
  Levenshtein: "typing errors allowed",
  NameDictionary: "nicknames count",
  "Metaphone|Soundex": "by sound",
  OrganizationName: "as a company's name",
  PhoneNumber: "as a phone number",
  "AddressLine|StreetAddress": "as a street address",
  RegexpReplace: "cleaned by a pattern",
});

function className(given: unknown) {
  const name = text(given).replace(/.*\./, "");
  return PLAIN_NAMES.find(([pattern]) => name.match(pattern))?.[1] ?? words(name.replace(/Comparator|Cleanser$/, ""));
}

/** The cleansers, comparator and weight of one attribute. */
function how(rule: Json, attribute: string) {
  const names = (other: unknown) => pathOf(text(other)) === pathOf(attribute);
  const cleansers = objects(setting(rule, "cleanse")).filter(({ attributes, mappings }) =>
    [...list(attributes), ...objects(mappings).map((mapping) => mapping.cleanseAttribute)].some(names),
  );
  const comparator = objects(setting(rule, "comparatorClasses"))
    .flatMap(({ mapping }) => objects(mapping))
    .findLast((entry) => names(entry.attribute));
  const general = setting(rule, "comparatorClass").at(-1);
  return [
    ...cleansers.map(({ cleanseAdapter }) => className(cleanseAdapter)),
    ...list(comparator?.class ?? objects(general)[0]?.class ?? general).map(className),
    ...objects(setting(rule, "weights")).flatMap((entry) =>
      names(entry.attribute) ? [`weight ${text(entry.weight)}`] : [],
    ),
  ];
}

/** A node's operands. The items of an `and` or a `not` array are operands of the node itself; an `or` array is one operand. */
export function clausesOf(node: Json, rule = node): Clause[] {
  const all = (child: Json): Clause => joined(JUNCTIONS.and, clausesOf(child, rule));
  return [
    ...keysOf(COMPARISONS).flatMap((operator) =>
      list(node[operator]).map((item) => ({
        attributes: operator === "multi" ? list(objects(item)[0]?.attributes).map(text) : [attributeOf(item)],
        asks: COMPARISONS[operator][0],
        how: how(rule, attributeOf(item)),
      })),
    ),
    ...keysOf(CONSTRAINTS).flatMap((operator) =>
      objects(node[operator]).map((item) => ({
        attributes: [attributeOf(item)],
        asks: `${CONSTRAINTS[operator]} ${[...list(item.value), ...list(item.values)].map((value) => `“${text(value)}”`).join(", ") || "empty"} on both sides`,
        how: [],
      })),
    ),
    ...objects(node.and).map(all),
    ...(Array.isArray(node.or)
      ? [objects(node.or).map(all)]
      : objects(node.or).map((child) => clausesOf(child, rule))
    ).map((clauses) => joined(JUNCTIONS.or, clauses)),
    ...objects(node.not).map((child) => ({ junction: JUNCTIONS.not, clauses: [all(child)] })),
  ].filter((clause) => !("clauses" in clause) || clause.clauses.length > 0);
}

export function joined(junction: string, clauses: Clause[]): Clause {
  const flat = clauses.flatMap((clause) =>
    "junction" in clause && clause.junction === junction ? clause.clauses : [clause],
  );
  return flat.length === 1 && flat[0] ? flat[0] : { junction, clauses: flat };
}
