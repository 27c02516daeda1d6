import { expect, test } from "@playwright/test";
import { difference, likeness } from "../main/pair/difference";
import { combine, lineAt, locator, syntaxError, tidy, withRule } from "../main/rules/document";
import { filterFor } from "../main/search/filter";

const marked = (text: string, ...rivals: string[]) =>
  difference(text, rivals)
    .map((piece) => ({ same: piece.text, accent: `_${piece.text}_`, different: `[${piece.text}]` })[piece.kind])
    .join("");

test("a difference is marked against the closest value, in whole letters", () => {
  expect(marked("1969-08-15", "2001-01-01", "1969-08-25")).toBe("1969-08-[1]5");
  expect(marked("López", "LOPEZ")).toBe("L_ó_pez");
  expect(marked("Leeds", "Porto")).toBe("[Leeds]");
  expect(marked("Ann 👍🏽", "Ann 👍🏿")).toBe("Ann [👍🏽]");
  expect(marked("Ann")).toBe("Ann");
  expect([["LOPEZ"], ["Lopes"], ["Kim"], []].map((other) => likeness(["López"], other))).toEqual([
    "same",
    "similar",
    "different",
    "missing",
  ]);
});

test("typed text is quoted in a filter, and a filter is passed on", () => {
  expect(filterFor("O'Neil\\")).toContain("equals(crosswalks.value,'O\\'Neil\\\\')");
  expect(filterFor("acme(uk) ltd")).toMatch(/^containsWordStartingWith/);
  expect(filterFor(" missing(attributes.Email)")).toBe("missing(attributes.Email)");
});

test("a configuration keeps its numbers, and a path leads to its line", () => {
  const text = tidy('{"updatedTime":1,"big":12345678901234567890,"entityTypes":[{"uri":"T"}]}');
  expect(text).toContain("12345678901234567890");
  expect(text).not.toContain("updatedTime");
  expect(
    ["$.entityTypes[0].uri", "$.entityTypes[0].absent[3]", "$"].map((path) => lineAt(text, locator(text)(path).from)),
  ).toEqual([5, 4, 1]);
  expect(syntaxError('{"a":1,}')).toMatchObject({ from: 7 });
  const twice = withRule(withRule(text, { uri: "T/matchGroups/L", label: "old" }), {
    uri: "T/matchGroups/L",
    label: "new",
  });
  expect(JSON.parse(twice)).toMatchObject({ entityTypes: [{ matchGroups: [{ label: "new" }] }] });
});

test("two drafts are combined by position, and not where they meet", () => {
  const json = (...items: number[]) => JSON.stringify(items, undefined, 2);
  const base = json(0, 0, 0, 0, 0, 0, 0, 0);
  expect(combine(base, json(0, 0, 0, 0, 0, 0, 1, 0), json(2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0))).toBe(
    json(2, 2, 2, 0, 0, 0, 0, 0, 0, 1, 0),
  );
  expect(combine(json(1, 2, 3), json(1, 4, 3), json(1, 5, 3))).toBeUndefined();
});
