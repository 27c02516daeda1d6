import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "src/test",
  outputDir: "target/browser-tests",
  reporter: "list",
  workers: 1,
  forbidOnly: true,
  // These only end a test that hangs.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL: process.env.KINDRED_URL ?? "http://127.0.0.1:8080",
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
    contextOptions: { reducedMotion: "reduce" },
    launchOptions: {
      executablePath: process.env.KINDRED_CHROMIUM ?? "/usr/bin/chromium",
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--no-proxy-server"],
    },
  },
});
