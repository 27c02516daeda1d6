import type { Page } from "@playwright/test";
import { button, expect, expectAccessible, figure, test } from "./kit";

const GIVEN = "Amara Bruno Chloe Dmitri Elena Farid Greta Hugo Ingrid Jonas Keiko".split(" ");
const FAMILY = "Okafor Lindqvist Moreau Tanaka Silva Novak Haddad Brennan Castillo Petrov Adeyemi Fischer Rossi".split(
  " ",
);
const TOWNS = "Leeds Porto Ghent Turku Graz Lyon Cork".split(" ");

/** 120 people. Every fifth is there twice, and every fifth once more with fewer and fewer values. */
function people() {
  const rows = Array.from({ length: 120 }, (_, n) => {
    const row = [
      GIVEN[n % 11],
      FAMILY[n % 13],
      `${1940 + ((n * 7) % 60)}-0${1 + (n % 9)}-${10 + (n % 17)}`,
      TOWNS[n % 7],
      `p${n * 7919}@example.org`,
    ];
    const sparse = row.map((cell, column) => (column < 4 && ((n / 5) >> column) & 1 ? cell : ""));
    return [row, ...(n % 5 === 1 ? [row] : []), ...(n % 5 === 0 && sparse.some(Boolean) ? [sparse] : [])];
  }).flat();
  return ["no,first name,last name,born,city,email", ...rows.map((row, index) => [index, ...row].join())].join("\n");
}

const choose = (page: Page, name: string, text: string) =>
  page.getByLabel("File", { exact: true }).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

async function openQueue(page: Page) {
  await page.getByRole("link", { name: "Open the queue" }).click();
  await expect(page.getByRole("table", { name: "The two entities" })).toBeVisible();
  await expect(page.getByText("Before any evidence")).toBeVisible();
}

test("a newcomer gets from a file to the queue", async ({ page, tenant }) => {
  await tenant.open("");
  await page.getByRole("main").getByRole("link", { name: "Load a file" }).click();
  await choose(page, "people.csv", `${people()}\n999,a,b,c,d,e,one too many`);
  await expect(page.getByLabel("Id column")).toHaveValue("no");
  await expectAccessible(page);
  await button(page, "Load and match").click();

  await expect(figure(page, "Rows loaded")).toHaveText("166");
  expect(Number(await figure(page, "Duplicates merged").textContent())).toBeGreaterThanOrEqual(24);
  const download = page.waitForEvent("download");
  await button(page, "rejected.csv").click();
  expect((await download).suggestedFilename()).toBe("rejected.csv");
  await expectAccessible(page);
  await openQueue(page);
});

test("in a tenant with rules, a file joins a type or becomes a new one", async ({ page, tenant }) => {
  await tenant.holding({ Name: "Ann", Email: "a@x", City: "York" });
  await tenant.open("load");
  await choose(page, "shop.csv", "name,email,town,phone\nAnne,a@x,York,1\n");
  await page.getByLabel("Attribute for town").selectOption("City");
  await button(page, "Load and match").click();
  await expect(figure(page, "Duplicates merged")).toHaveText("1");

  await page.getByRole("link", { name: "Load a file" }).click();
  await choose(page, "members.csv", people());
  await expect(page.getByLabel("New entity type", { exact: true })).toHaveValue("Members");
  await button(page, "Load and match").click();
  await expect(figure(page, "Rows loaded")).toHaveText("166");
  await openQueue(page);

  await page.getByRole("link", { name: "Rules", exact: true }).click();
  await expect(page.getByRole("region", { name: "Same phone" })).toBeVisible();
  await expect(page.getByText("Weighs evidence")).toBeVisible();
});
