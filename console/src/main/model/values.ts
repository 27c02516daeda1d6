import { type Entity, nameOf, type Schemas } from "../api/types";
import type { Model } from "./model";

type Attributes = NonNullable<Entity["attributes"]>;

/** A simple value, at any depth. */
export interface Leaf {
  path: string;
  text: string;
  /** Operational, and so are the values that it lies in. */
  golden: boolean;
  sources: string[];
}

export const isNested = (value: unknown): value is Attributes => typeof value === "object" && value !== null;

export const textOf = ({ value }: Schemas["AttributeValue"]) =>
  typeof value === "string" ? value : (JSON.stringify(value) ?? "");

export const sourcesOf = (entity: Entity) => [...new Set(entity.crosswalks?.map(({ type }) => nameOf(type)))];

/** The records that supplied a value. Those of a reference are its relation's. */
export function suppliers(entity: Entity, value: Schemas["AttributeValue"]) {
  const own = entity.crosswalks?.filter(({ attributes }) => attributes?.includes(value.uri ?? "")) ?? [];
  return own.length > 0 ? own : (value.refRelation?.crosswalks ?? []);
}

/** Each text once for each path, with the sources of all its occurrences. */
export function leavesOf(entity: Entity): Leaf[] {
  const leaves = new Map<string, Leaf>();
  const visit = (attributes: Attributes, prefix: string, parentGolden: boolean, parentSources: string[]) => {
    for (const [name, values] of Object.entries(attributes)) {
      for (const value of values) {
        const own = suppliers(entity, value).map(({ type }) => nameOf(type));
        const sources = own.length > 0 ? own : parentSources;
        const golden = parentGolden && value.ov !== false;
        if (isNested(value.value)) {
          visit(value.value, `${prefix}${name}.`, golden, sources);
          continue;
        }
        const leaf = { path: prefix + name, text: textOf(value) };
        const key = JSON.stringify(leaf);
        const earlier = leaves.get(key);
        leaves.set(key, {
          ...leaf,
          golden: golden || Boolean(earlier?.golden),
          sources: [...(earlier?.sources ?? []), ...sources],
        });
      }
    }
  };
  visit(entity.attributes ?? {}, "", true, []);
  return [...leaves.values()];
}

/** The fields that have a value, in the configuration's order. */
export function fieldsOf(model: Model, type: string | undefined, leaves: Leaf[]) {
  const filled = new Set(leaves.map(({ path }) => path));
  const declared = model.fields(type).filter(({ path }) => filled.delete(path));
  return [...declared, ...[...filled].map((path) => ({ path, label: model.fieldLabel(type, path) }))];
}
