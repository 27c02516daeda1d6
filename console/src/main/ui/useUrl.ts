import { useLocation } from "wouter";
import { useSearch } from "wouter/use-browser-location";

type Values = Record<string, string | number | null | undefined>;

function queryOf(values: Values) {
  const given = Object.entries(values).flatMap(([name, value]) =>
    (value ?? "") === "" ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `?${new URLSearchParams(given).toString()}` : "";
}

export const link = (path: string, values: Values) => path + queryOf(values);

/** A view's state, kept in the query string. An empty value removes its name. */
export function useUrl() {
  const [path, navigate] = useLocation();
  const values: Partial<Record<string, string>> = Object.fromEntries(new URLSearchParams(useSearch()));
  const here = location.pathname;
  const set = (changes: Values, replace = false) => {
    // An answer that arrives after the user has left the view does not bring it back.
    if (location.pathname !== here) return;
    navigate(link(path, { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes }), { replace });
  };
  return [values, set] as const;
}
