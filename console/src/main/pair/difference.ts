import { diffArrays } from "diff";

export interface Piece {
  text: string;
  /** `accent` is the same letter with another accent. Case makes no difference. */
  kind: "same" | "accent" | "different";
}

export type Likeness = "same" | "similar" | "different" | "missing";

const LEAST_SHARED = 0.5;
const MOST_EDITS = 200;
const MOST_RIVALS = 20;
const segmenter = new Intl.Segmenter();

const letters = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment);

const plain = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

function align(text: string, rival: string) {
  const own = letters(text);
  const other = letters(rival);
  const kinds = own.map((): Piece["kind"] => "different");
  let [at, otherAt, shared] = [0, 0, 0];
  for (const { added, removed, count } of diffArrays(own.map(plain), other.map(plain), { maxEditLength: MOST_EDITS }) ??
    []) {
    if (!added && !removed) {
      for (let i = 0; i < count; i++)
        kinds[at + i] = own[at + i]?.toLowerCase() === other[otherAt + i]?.toLowerCase() ? "same" : "accent";
      shared += count;
    }
    if (!added) at += count;
    if (!removed) otherAt += count;
  }
  const pieces: Piece[] = [];
  kinds.forEach((kind, index) => {
    const last = pieces.at(-1);
    if (last?.kind === kind) last.text += own[index];
    else pieces.push({ text: own[index] ?? "", kind });
  });
  return { pieces, share: (2 * shared) / (own.length + other.length) };
}

/** The text, cut where it differs from the closest of the other side's values. Unrelated texts differ whole. */
export function difference(text: string, rivals: string[]): Piece[] {
  if (rivals.length === 0 || rivals.includes(text)) return [{ text, kind: "same" }];
  const [closest] = rivals
    .slice(0, MOST_RIVALS)
    .map((rival) => align(text, rival))
    .sort((one, other) => other.share - one.share);
  return closest && closest.share > LEAST_SHARED ? closest.pieces : [{ text, kind: "different" }];
}

/** How close the closest two values are. */
export function likeness(first: string[], second: string[]): Likeness {
  if (first.length === 0 || second.length === 0) return "missing";
  const others = new Set(second.map(plain));
  if (first.some((text) => others.has(plain(text)))) return "same";
  return first.some((text) => difference(text, second).some(({ kind }) => kind !== "different"))
    ? "similar"
    : "different";
}
