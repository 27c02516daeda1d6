import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import type { Entity, Schemas } from "../main/api/types";

export { expect };

export const MARKUP = "<img src=x onerror=alert(1)>";
export const TYPE = "configuration/entityTypes/Person";

export const CONFIGURATION = {
  uri: "configuration",
  label: "Test",
  sources: ["CRM", "Shop"].map((name) => ({ uri: `configuration/sources/${name}` })),
  entityTypes: [
    {
      uri: TYPE,
      label: "Person",
      dataLabelPattern: "{Name}",
      attributes: ["Name", "Email", "Phone", "City"].map((name) => ({
        uri: `${TYPE}/attributes/${name}`,
        name,
        type: "String",
      })),
      matchGroups: [
        {
          uri: `${TYPE}/matchGroups/Email`,
          label: "Same email and city",
          type: "automatic",
          rule: { exact: ["Email", "City"] },
        },
        {
          uri: `${TYPE}/matchGroups/Phone`,
          label: "Same phone",
          type: "suspect",
          scoreStandalone: 60,
          rule: { exact: ["Phone"] },
        },
      ],
    },
  ],
};

export const OPERATOR = process.env.KINDRED_ADMIN_TOKEN ?? "";

/** A tenant of one test's own, set up and inspected as the operator. */
export class Tenant {
  readonly id = `ui${Math.random().toString(36).slice(2, 12)}`;
  private records = 0;

  constructor(private readonly page: Page) {}

  async call<T>(method: string, path: string, data?: unknown) {
    const url = path.startsWith("/") ? path : `/reltio/api/${this.id}/${path}`;
    const answer = await this.page.request.fetch(url, {
      method,
      data,
      headers: { Authorization: `Bearer ${OPERATOR}` },
    });
    expect(answer.ok(), `${method} ${path}: ${await answer.text()}`).toBe(true);
    return (await answer.json()) as T;
  }

  /** Saves the configuration, and posts the people from CRM and Shop in turn. Answers their entities' URIs. */
  async holding(...people: Record<string, string>[]) {
    await this.call("PUT", "configuration", CONFIGURATION);
    const entities = people.map((person) => ({
      type: TYPE,
      attributes: Object.fromEntries(Object.entries(person).map(([name, value]) => [name, [{ value }]])),
      crosswalks: [
        {
          type: this.records % 2 ? "Shop" : "CRM",
          value: `r${this.records}`,
          updateDate: `${2000 + this.records++}-01-01T00:00:00Z`,
        },
      ],
    }));
    return (await this.call<{ uri: string }[]>("POST", "entities?waitForMatch=true", entities)).map(({ uri }) => uri);
  }

  /** Opens a view through a link like the demo's, and answers the client's id. */
  async open(view: string, role = "admin") {
    const { clientId, clientSecret } = await this.call<Schemas["Client"]>(
      "POST",
      `/reltio/tenants/${this.id}/clients`,
      { name: "Sam", roles: [role] },
    );
    await this.page.goto(`/console/${this.id}/${view}#client=${clientId}&secret=${clientSecret}`, {
      waitUntil: "commit",
    });
    await expect(this.page.getByRole("navigation", { name: "Views" })).toBeVisible();
    return clientId;
  }

  entities = () => this.call<Entity[]>("GET", "entities");

  queued = async () => (await this.call<Schemas["PairPage"]>("GET", "potentialMatches")).total;
}

/** Every test also fails on a script's error, a breach of the policy, a dialog, or a request to another host. */
export const test = base.extend<{ tenant: Tenant; otherOrigin: string }>({
  otherOrigin: ["", { option: true }],
  tenant: async ({ page, baseURL, otherOrigin }, run) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(`A dialog: ${dialog.message()}`));
    page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
    page.on(
      "request",
      (request) => ![baseURL, otherOrigin].includes(new URL(request.url()).origin) && faults.push(request.url()),
    );
    const tenant = new Tenant(page);
    await tenant.call("PUT", `/reltio/tenants/${tenant.id}`, {});
    await run(tenant);
    await page.close();
    await tenant.call("DELETE", `/reltio/tenants/${tenant.id}`);
    expect(faults).toEqual([]);
  },
});

export async function expectAccessible(page: Page) {
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    [],
  );
}

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export const figure = (page: Page, name: string) => page.getByRole("group", { name, exact: true }).locator(".number");
