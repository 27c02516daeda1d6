import { button, expect, expectAccessible, OPERATOR, test } from "./kit";

test("the operator makes a reader, who is shown nothing that it may not do until it is revoked", async ({
  page,
  tenant,
}) => {
  await tenant.holding({ Name: "Ann", Phone: "1" }, { Name: "Anne", Phone: "1" });
  await page.goto(`/console/${tenant.id}/access`);
  await page.getByText("Token", { exact: true }).click();
  await page.getByLabel("Bearer token").fill("wrong");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("The token is wrong");
  await expectAccessible(page);
  await page.getByLabel("Bearer token").fill(OPERATOR);
  await page.keyboard.press("Enter");

  await page.getByLabel("Name of the new key").fill("Refine");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "URL" })).toContainText(`/reconcile/${tenant.id}/`);
  await page.getByLabel("Name of the new client").fill("Rae");
  await page.getByLabel("Role", { exact: true }).selectOption("reader");
  await button(page, "Add client").click();
  const shown = (name: string) => page.getByRole("group", { name }).locator("code").innerText();
  const [id, secret] = [await shown("Client id"), await shown("Secret")];
  await expectAccessible(page);
  await button(page, /^operator/).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await page.waitForURL("/console/");

  await page.getByRole("textbox", { name: "Client id" }).fill(id);
  await page.getByLabel(/^Secret/).fill(secret);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("table", { name: "The two entities" })).toBeVisible();
  await expect(page.getByRole("navigation").getByRole("link")).toHaveText([
    "Overview",
    "Review",
    "Search",
    "Why not?",
    "Rules",
  ]);
  await expect(button(page, "Merge")).toHaveCount(0);

  await page.evaluate(() =>
    localStorage.setItem(
      "kindred.session",
      localStorage.getItem("kindred.session")?.replace('"access_token":"', "$&expired") ?? "",
    ),
  );
  await page.getByRole("link", { name: "Anne" }).click();
  await expect(page.getByRole("columnheader")).toHaveText(["Attribute", "Value", "Sources", "Why it won or lost"]);

  await tenant.call("DELETE", `/reltio/tenants/${tenant.id}/clients/${id}`);
  await page.getByRole("tab", { name: "History" }).click();
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
});
