import { button, expect, expectAccessible, test } from "./kit";

const ISSUER = process.env.KINDRED_TEST_ISSUER ?? "";

test.skip(!ISSUER, "It needs the issuer that ConsoleTest starts");
test.use({ otherOrigin: ISSUER && new URL(ISSUER).origin });

test("a steward signs in at the issuer, is renewed, decides under her name and signs out", async ({ page, tenant }) => {
  const session = () =>
    page.evaluate(() => JSON.parse(localStorage.getItem("kindred.session") ?? "null") as { refresh_token: string });
  const [ann] = await tenant.holding({ Name: "Ann", Phone: "1" }, { Name: "Anne", Phone: "1" });

  await page.goto("/console/?code=stray&state=stray");
  await expect(page.getByRole("alert")).toHaveText("That sign-in was not started in this tab.");
  await expect(page).toHaveURL("/console/");
  await expectAccessible(page);
  await button(page, "Use single sign-on").click();
  await button(page, "Deny").click();
  await expect(page.getByRole("alert")).toHaveText("The issuer refused: access_denied");

  await page.goto(`/console/${tenant.id}/review`);
  await button(page, "Use single sign-on").click();
  await page.getByLabel("User").fill("ines");
  await page.getByLabel("Role").fill(`${tenant.id}:steward`);
  await button(page, "Allow").click();
  await expect(page.getByRole("table", { name: "The two entities" })).toBeVisible();

  const first = await session();
  await page.evaluate(
    (tokens) => localStorage.setItem("kindred.session", JSON.stringify({ ...tokens, access_token: "expired" })),
    first,
  );
  await button(page, "Merge").click();
  await expect.poll(async () => (await tenant.call<{ updatedBy: string }>("GET", ann ?? "")).updatedBy).toBe("ines");
  const { refresh_token } = await session();
  expect(refresh_token).not.toBe(first.refresh_token);

  const ended = page.waitForRequest((request) => /\/logout\?.*id_token_hint=ey/.test(request.url()));
  await button(page, /^ines/).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await ended;
  await page.waitForURL("/console/");
  await expect(button(page, "Use single sign-on")).toBeVisible();
  expect(await session()).toBeNull();
  const again = await page.request.post("/oauth/token", { form: { grant_type: "refresh_token", refresh_token } });
  expect(await again.json()).toMatchObject({ error: "invalid_grant" });
});
