import { accessToken, renewSession } from "../auth/session";
import { type operations, routes } from "./schema";
import { tenant } from "./tenant";
import type { Schemas } from "./types";

export type Operation = keyof typeof routes;

type Place<O extends Operation, P extends string> = P extends keyof operations[O]["parameters"]
  ? NonNullable<operations[O]["parameters"][P]>
  : unknown;
type JsonOf<T> = T extends { content: { "application/json": infer Json } } ? Json : never;
type Body<O extends Operation> = operations[O] extends { requestBody?: infer B } ? JsonOf<B> : never;

/** All parameters side by side, with the tenant optional. A text or a blob as `body` is sent as it is. */
export type Input<O extends Operation> = Omit<Place<O, "path">, "tenant"> &
  Place<O, "query"> &
  Place<O, "header"> & { tenant?: string; body?: Body<O> | Blob | string };
export type Answer<O extends Operation> = JsonOf<operations[O]["responses"][keyof operations[O]["responses"]]>;

/** A call that did not succeed. The status is 0 if there was no answer. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    readonly body: Partial<Schemas["Error"]>,
  ) {
    super(body.errorDetailMessage ?? (status ? `The server answered ${status}.` : "The server cannot be reached."));
  }
}

export const failedWith = (error: unknown, status: number): error is Failure =>
  error instanceof Failure && error.status === status;

export const isOutage = (error: unknown) => failedWith(error, 0) || failedWith(error, 503);

export async function call<O extends Operation>(operation: O, input: Input<O>): Promise<Answer<O>> {
  return (await (await send(operation, input)).json()) as Answer<O>;
}

/** For callers that need the headers or the bytes. */
export async function send<O extends Operation>(operation: O, input: Input<O>): Promise<Response> {
  const { body, ...given } = input;
  const rest = new Map(Object.entries<unknown>({ tenant, ...given }).filter(([, value]) => (value ?? "") !== ""));
  const take = (name: string) => {
    const value = String(rest.get(name));
    rest.delete(name);
    return value;
  };
  const [method, template = ""] = routes[operation].split(" ");
  const path = template.replace(/{(\w+)}/g, (_, name: string) => take(name).replace(/[^/]+/g, encodeURIComponent));
  const guard = Object.fromEntries(
    [...rest.keys()].filter((name) => name.startsWith("If-")).map((name) => [name, take(name)]),
  );
  rest.delete("tenant");
  const query = [...rest.keys()].map((name) => `${name}=${encodeURIComponent(take(name))}`).join("&");
  const attempt = () =>
    fetch(query ? `${path}?${query}` : path, {
      method,
      cache: "no-store",
      headers: { Authorization: `Bearer ${accessToken()}`, "Content-Type": "application/json", ...guard },
      body: body instanceof Blob || typeof body === "string" ? body : JSON.stringify(body),
    }).catch(() => Promise.reject(new Failure(0, {})));

  let response = await attempt();
  if (response.status === 401 && (await renewSession())) response = await attempt();
  if (!response.ok) throw new Failure(response.status, (await response.json().catch(() => ({}))) as object);
  return response;
}
