import { call, type Input } from "../api/call";
import type { Schemas } from "../api/types";
import { words } from "../ui/format";

const PART = 16 << 20;
const WHOLE_PREVIEW = 8 << 20;
const LINE_FEED = 10;

/** What a preview needs: a small or packed file whole, and of a large text its first lines. */
export async function sampleOf(file: File): Promise<Blob> {
  if (file.size <= WHOLE_PREVIEW) return file;
  const head = new Uint8Array(await file.slice(0, 1 << 20).arrayBuffer());
  const packed = ["80,75", "31,139"].includes(head.subarray(0, 2).join());
  const end = head.lastIndexOf(LINE_FEED) + 1;
  // In UTF-16 with the low byte first, a line feed has a second byte.
  return packed || end === 0 ? file : file.slice(0, head[end] === 0 && end % 2 === 1 ? end + 1 : end);
}

/** Sends the file in parts, and answers the task's id. */
export async function upload(file: File, options: Input<"importFile">, onProgress: (share: number) => void) {
  const [task] = await call("importFile", { ...options, size: file.size, body: file.slice(0, PART) });
  const id = task?.id ?? "";
  for (let offset = PART; offset < file.size; offset += PART) {
    onProgress(offset / file.size);
    await call("appendToImport", { id, offset, body: file.slice(offset, offset + PART) });
  }
  return id;
}

/** A name for a URI, which is empty if the text has no Latin letter. */
export const identifier = (text: string) =>
  (
    text
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z0-9]+/g) ?? []
  )
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .replace(/^\d+/, "");

export function unused(name: string, taken: string[]) {
  let free = name;
  for (let number = 2; taken.some((other) => other.toLowerCase() === free.toLowerCase()); number++)
    free = `${name}${number}`;
  return free;
}

/** An entity type with a text attribute for each column, and the mapping onto it. */
export function typeFor(name: string, columns: string[]) {
  const uri = `configuration/entityTypes/${name}`;
  const names: string[] = [];
  const mapped = columns.map((column) => {
    const attribute = unused(identifier(column) || "Column", names);
    names.push(attribute);
    return { column, attribute };
  });
  const naming = names.filter((attribute) => /name|company/i.test(attribute));
  const definition = {
    uri,
    label: name,
    dataLabelPattern: (naming.length > 0 ? naming : names)
      .slice(0, 2)
      .map((attribute) => `{${attribute}}`)
      .join(" "),
    defaultSurvivorshipStrategy: "Frequency",
    attributes: mapped.map(({ column, attribute }) => ({
      uri: `${uri}/attributes/${attribute}`,
      name: attribute,
      label: column,
      type: "String",
    })),
  };
  return { definition, mapped };
}

/** A first column that is named like a key, and has a value of its own in each row that was previewed. */
export function likelyId({ columns, rows }: Schemas["ImportPreview"]) {
  const keys = new Set(rows.map(({ cells }) => cells?.[0]).filter(Boolean));
  const named = /(^| )(id|no|nr|key)$/.test(words(columns[0] ?? ""));
  return named && keys.size === rows.length ? columns[0] : undefined;
}
