import { useEffect } from "react";
import { cache, useRead } from "../api/cache";
import { send } from "../api/call";
import type { Task } from "../api/types";

export const finished = (task?: Task) => ["COMPLETED", "FAILED", "CANCELED"].includes(task?.status ?? "");

/** Follows a task to its end, after which all else is read again. */
export function useTask(id?: string) {
  const task = useRead(
    "getTask",
    { id: id ?? "" },
    {
      enabled: Boolean(id),
      refetchInterval: ({ state }) =>
        !finished(state.data) && !state.error && Math.min(2000, 150 + 50 * state.dataUpdateCount),
      refetchIntervalInBackground: true,
    },
  );
  const over = finished(task.data);
  useEffect(() => {
    if (over) void cache.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "getTask" });
  }, [over]);
  return task;
}

/** A link cannot carry the token, so the file is fetched and then handed to the browser. */
export async function download(task: Task, name: string) {
  const bytes = await (await send("downloadTaskFile", { id: task.id, name })).arrayBuffer();
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
