import { createContext, useContext } from "react";
import { tenant } from "../api/tenant";
import type { Role, Schemas } from "../api/types";

export const CallerContext = createContext<Schemas["Caller"]>({ user: "", operator: false, tenants: [] });

export const useCaller = () => useContext(CallerContext);

/** Whether the user has one of these roles in the tenant. */
export function useMay(...roles: Role[]) {
  const held = useCaller().tenants.find(({ id }) => id === tenant)?.roles ?? [];
  return roles.some((role) => held.includes(role));
}
