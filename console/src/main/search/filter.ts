const EXPRESSION =
  /^[\s(]*(not[\s(]+)?[a-z][A-Za-z]+\((attributes|crosswalks|type|id|uri|label|tags|roles|match|notMatch|created|updated|source|relevance|activ|\w+\()/;
const MOST_WORDS = 10;

export const quoted = (text: string) => `'${text.replace(/['\\]/g, "\\$&")}'`;

/** What was typed, as a filter: every word begins a word of some value, or the text is an id or a record's key. */
export function filterFor(typed: string) {
  const text = typed.trim();
  if (!text || EXPRESSION.test(text)) return text;
  const words = text
    .split(/[\s',@#$;:&%<>()[\]*/\\!?|]+/)
    .filter(Boolean)
    .slice(0, MOST_WORDS);
  const byWords = words.map((word) => `containsWordStartingWith(attributes,${quoted(word)})`).join(" and ");
  const whole = text.includes(" ") ? [] : [`equals(id,${quoted(text)})`, `equals(crosswalks.value,${quoted(text)})`];
  return [byWords, ...whole].filter(Boolean).join(" or ") || `equals(attributes,${quoted(text)})`;
}

export const allOf = (...filters: (string | undefined)[]) =>
  filters
    .filter(Boolean)
    .map((filter) => `(${filter})`)
    .join(" and ");
