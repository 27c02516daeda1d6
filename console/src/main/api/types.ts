import type { components } from "./schema";

export type Schemas = components["schemas"];
export type Entity = Schemas["Entity"];
export type Pair = Schemas["Pair"];
export type Task = Schemas["Task"];
export type MatchGroup = Schemas["MatchGroup"];
export type Role = Schemas["Membership"]["roles"][number];

/** The id or name at the end of a URI. */
export const nameOf = (uri = "") => uri.slice(uri.lastIndexOf("/") + 1);

export const labelOf = (entity?: Entity) => entity?.label?.trim() || nameOf(entity?.uri);
