import type { Page } from "@playwright/test";
import { button, expect, expectAccessible, MARKUP, test } from "./kit";

const comparison = (page: Page) => page.getByRole("table", { name: "The two entities" });

async function press(page: Page, key: string, looking: string) {
  await expect(comparison(page)).toContainText(looking);
  await expect(button(page, /^Merge/)).toBeEnabled();
  await page.keyboard.press(key);
}

test("a steward decides, skips and undoes with single keys, and markup stays text", async ({ page, tenant }) => {
  await tenant.holding(
    { Name: "Ann Meyer", Phone: "1", City: "Leeds" },
    { Name: "Ann Meier", Phone: "1" },
    { Name: MARKUP, Phone: "2" },
    { Name: "Bo", Phone: "2" },
  );
  const client = await tenant.open("review", "steward");
  expect(page.url()).not.toContain("secret");

  await expect(comparison(page).locator("mark")).toHaveText(["y", "i"]);
  await expect(comparison(page).getByRole("row", { name: /^Name/ }).getByRole("cell")).toHaveText([
    "Ann MeyerCRM",
    "",
    "Ann MeierShop",
    "Ann MeierShop",
  ]);
  await expect(page.getByRole("region", { name: "Same phone" })).toContainText("is the same");
  await expectAccessible(page);

  await press(page, "m", "Meyer");
  await expect(comparison(page).getByRole("link", { name: MARKUP, exact: true })).toBeVisible();
  await expect(page.locator("main img")).toHaveCount(0);
  await expect
    .poll(async () => (await tenant.entities()).map(({ updatedBy }) => updatedBy))
    .toEqual([client, "operator", "operator"]);

  await press(page, "n", MARKUP);
  await expect(page.getByText("The queue is empty")).toBeVisible();
  expect(await tenant.queued()).toBe(0);

  await page.keyboard.press("u");
  await press(page, "u", MARKUP);
  await press(page, "s", "Meyer");
  await expect(comparison(page)).toContainText(MARKUP);
  expect(await tenant.queued()).toBe(2);
  expect(await tenant.entities()).toHaveLength(4);

  await button(page, "Switch to dark").click();
  await expectAccessible(page);
});

test("many pairs are decided at once, and undo takes back what the rules then merged", async ({ page, tenant }) => {
  await tenant.holding(
    { Name: "Older", Email: "a@x", City: "York" },
    { Name: "Mail", Phone: "1", Email: "a@x" },
    { Name: "Town", Phone: "1", City: "York" },
    ...["Cy", "Cyd", "Cyril"].map((Name) => ({ Name, Phone: "2" })),
  );
  await tenant.open("review", "steward");

  await press(page, "a", "Town");
  await button(page, "Merge (4 selected)").click();
  await expect(page.getByText("The queue is empty")).toBeVisible();
  expect(await tenant.entities()).toHaveLength(2);

  await page.keyboard.press("u");
  await expect(page.getByText("4 waiting")).toBeVisible();
  expect(await tenant.entities()).toHaveLength(6);

  await page.getByLabel("Lowest score").fill("61");
  await expect(page.getByText("No pair passes these filters")).toBeVisible();
});

test("where someone else has decided first, it says so and moves on", async ({ page, tenant }) => {
  const uris = await tenant.holding(
    ...["Al", "Alf", "Di", "Dia", "Ed", "Eddy"].map((Name, index) => ({ Name, Phone: `${index >> 1}` })),
  );
  await tenant.open("review", "steward");
  await expect(comparison(page)).toContainText("Alf");

  await tenant.call("POST", `${uris[0]}/_sameAs?uri=${uris[1]}`);
  await press(page, "n", "Alf");
  await expect(page.getByText("operator has already merged them")).toBeVisible();

  await tenant.call("POST", `${uris[2]}/_notMatch?uri=${uris[3]}`);
  await press(page, "m", "Dia");
  await expect(page.getByText("operator has already marked them as not a match")).toBeVisible();
  await expect(comparison(page)).toContainText("Eddy");
  await expect(button(page, "Undo")).toBeDisabled();
  expect(await tenant.entities()).toHaveLength(5);
});
