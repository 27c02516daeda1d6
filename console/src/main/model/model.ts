import { useQuery } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import { call, Failure } from "../api/call";
import { nameOf, type Schemas } from "../api/types";

const NO_CONFIGURATION = 309;
const NOT_RULES: Partial<Record<string, string>> = { manual: "By a steward", crosswalks: "Same source record" };

/** `Address.City`, from that or from an attribute's URI. */
export const pathOf = (attribute: string) =>
  attribute.replace(/^.*?\/attributes\//, "").replace(/\/(attributes\/)?/g, ".");

export interface Field {
  path: string;
  label: string;
}

/** The business configuration, for its names and their order. */
export class Model {
  readonly types;
  readonly sources;

  constructor(configuration: Schemas["Configuration"]) {
    this.types = configuration.entityTypes ?? [];
    this.sources = (configuration.sources ?? []).map(({ uri }) => nameOf(uri));
  }

  /** By name or URI. */
  type(type?: string) {
    return this.types.find(({ uri }) => nameOf(uri) === nameOf(type));
  }

  typeLabel(type?: string) {
    return this.type(type)?.label ?? nameOf(type);
  }

  typeChoices() {
    return this.types.map(({ uri }) => ({ value: nameOf(uri), label: this.typeLabel(uri) }));
  }

  rule(uri: string) {
    return this.types.flatMap((type) => type.matchGroups ?? []).find((group) => group.uri === uri);
  }

  ruleLabel(uri: string) {
    return this.rule(uri)?.label ?? NOT_RULES[uri] ?? nameOf(uri);
  }

  /** The simple attributes of a type, at any depth. */
  fields(type?: string) {
    return this.type(type)?.attributes?.flatMap((attribute) => this.within(attribute)) ?? [];
  }

  fieldLabel(type: string | undefined, attribute: string) {
    const path = pathOf(attribute);
    return this.fields(type).find((field) => field.path === path)?.label ?? path.replaceAll(".", " · ");
  }

  private within(attribute: Schemas["Attribute"]): Field[] {
    const path = attribute.name ?? nameOf(attribute.uri);
    const label = attribute.label ?? path;
    const inner = [
      ...(attribute.attributes ?? []).flatMap((child) => this.within(child)),
      ...(attribute.referencedAttributeURIs ?? []).map((uri) => ({ path: pathOf(uri), label: pathOf(uri) })),
    ];
    return inner.length === 0
      ? [{ path, label }]
      : inner.map((field) => ({
          path: `${path}.${field.path}`,
          label: inner.length > 1 ? `${label} · ${field.label}` : label,
        }));
  }
}

/** What a tenant without a configuration gets instead. */
export const unconfigured =
  <T>(instead: T) =>
  (error: unknown) => {
    if (error instanceof Failure && error.body.errorCode === NO_CONFIGURATION) return instead;
    throw error;
  };

export const useModelQuery = () =>
  useQuery({
    queryKey: ["model"],
    queryFn: async () =>
      new Model(await call("getConfiguration", { select: "sources,entityTypes" }).catch(unconfigured({}))),
    staleTime: 60_000,
  });

export const ModelContext = createContext(new Model({}));

export const useModel = () => useContext(ModelContext);
