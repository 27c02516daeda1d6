import type { Page } from "@playwright/test";
import { button, expect, expectAccessible, figure, test } from "./kit";

async function write(page: Page, text: string) {
  const editor = page.getByRole("textbox", { name: "Configuration" });
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, text);
}

async function save(page: Page) {
  await button(page, "Save…").click();
  await button(page, "Save").click();
}

test("an admin mends a draft, simulates it, saves it beside someone else's change, and takes it back", async ({
  page,
  tenant,
}) => {
  await tenant.holding({ Name: "Ann", Phone: "1" }, { Name: "Anne", Phone: "1" }, { Name: "Bo", Phone: "2" });
  const saved = await tenant.call<object>("GET", "configuration/_noInheritance");
  const text = JSON.stringify({ ...saved, updatedTime: undefined, updatedBy: undefined }, undefined, 2);
  await tenant.open("rules");
  await expect(page.getByRole("region", { name: "Same email and city" })).toContainText(
    /Merges.*All of.*Email is the same.*City is the same/,
  );
  await expectAccessible(page);

  await page.getByRole("link", { name: "Edit Same phone" }).click();
  const misspelt = text.replace(/^( +)"City"$/m, '$1"Cty"');
  await write(page, misspelt);
  const line = misspelt.split("\n").findIndex((one) => one.includes("Cty")) + 1;
  await expect(button(page, new RegExp(`^Error, line ${line} .*City`))).toBeVisible();
  await expect(button(page, "Save…")).toBeDisabled();

  await write(page, text.replace('"suspect"', '"automatic"'));
  await button(page, "Simulate").click();
  await expect(figure(page, "New merges")).toHaveText("1");
  await expect(page.getByRole("region", { name: "New merges: examples" })).toContainText("Ann and Anne");
  expect(await tenant.entities()).toHaveLength(3);
  await expectAccessible(page);

  await tenant.call("PUT", "configuration", { ...saved, label: "Theirs" });
  await save(page);
  await expect(page.getByRole("region", { name: "Their changes" })).toContainText(/\+ +"label": "Theirs"/);
  await expect(page.getByRole("region", { name: "Your changes" })).toContainText(/\+ +"type": "automatic"/);
  await expectAccessible(page);
  await button(page, "Keep both").click();
  await save(page);
  await expect(page.getByRole("region", { name: "Same phone" })).toContainText("Merges");
  await expect(page.getByText("completed")).toBeVisible();
  expect(await tenant.call("GET", "configuration")).toMatchObject({ label: "Theirs" });
  expect(await tenant.entities()).toHaveLength(2);

  await page.getByRole("tab", { name: "History" }).click();
  await button(page, "Go back to version 2").click();
  await button(page, "Restore").click();
  await expect(page.getByText("completed")).toBeVisible();
  await button(page, "Undo its merges…").click();
  await expect(button(page, "Undo 1 merge")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Undo 1 merge").click();
  await expect(page.getByText("1 merge in 1 entity undone.")).toBeVisible();
  expect(await tenant.entities()).toHaveLength(3);
});
