import { button, expect, expectAccessible, figure, MARKUP, test } from "./kit";

test("from a search to an entity's values, its merge, the unmerge and why they now do not match", async ({
  page,
  tenant,
}) => {
  await tenant.holding(
    { Name: "Nia O'Hara", Email: "n@x", City: "Cork", Phone: "1" },
    { Name: MARKUP, Email: "n@x", City: "Cork", Phone: "2" },
    { Name: "Other" },
  );
  await tenant.open("");
  await expect(figure(page, "Entities")).toHaveText("2");
  await expect(page.getByRole("row", { name: /Same email and city/ }).locator(".number")).toHaveText(["1", "0"]);
  await expectAccessible(page);

  await page.keyboard.press("/");
  await page.getByRole("searchbox").fill("o'hara ni");
  await expect(page.getByText("1 entity", { exact: true })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: MARKUP }).click();

  await expect(page.getByRole("row", { name: /Nia O'Hara/ })).toContainText("Older: 2000-01-01 against 2001-01-01");
  await button(page, "Pin Nia O'Hara").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Nia O'Hara");
  await button(page, "Ignore 2").click();
  await expect(page.getByRole("region", { name: "Golden record" }).getByRole("definition")).toHaveText([
    "Nia O'Hara",
    "n@x",
    "1",
    "Cork",
  ]);
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Merges" }).click();
  await button(page, /^Same email and city/).click();
  await expect(page.getByRole("region", { name: "Same email and city" })).toContainText("n@x");
  await expectAccessible(page);
  await button(page, `Unmerge ${MARKUP}`).click();
  await page.getByRole("dialog").getByRole("button", { name: "Unmerge" }).click();
  await expect(page.getByText("Nothing has been merged into it.")).toBeVisible();
  expect(await tenant.entities()).toHaveLength(3);

  await page.getByRole("tab", { name: "History" }).click();
  await expect(page.getByText(`Name ${MARKUP} removed`)).toBeVisible();
  await page.getByRole("tab", { name: "Matches and relations" }).click();
  await expect(page.getByRole("region", { name: "Marked as not a match" })).toContainText(MARKUP);

  await page.getByRole("link", { name: "Compare with…" }).click();
  await page.getByRole("combobox", { name: "Second entity" }).fill("oth");
  await page.getByRole("option", { name: /^Other/ }).click();
  await expect(page.getByRole("heading", { name: "These two do not match" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Same phone" }).locator(".operand")).toHaveText([
    /Phone is missing\s*1no value/,
    /are not shared.*1no token/,
  ]);
  await expectAccessible(page);
  await expect(page.locator("main img")).toHaveCount(0);
});
