import { defineConfig } from "vite";

const server = process.env.KINDRED_URL ?? "http://127.0.0.1:8080";

export default defineConfig({
  root: "src/main",
  base: "/console/",
  logLevel: "warn",
  // The server puts a new nonce in its place in every answer.
  html: { cspNonce: "KINDRED_NONCE" },
  build: {
    outDir: "../../target/classes/console",
    emptyOutDir: true,
    // No tenant has so short an id.
    assetsDir: "_",
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    // Libraries mark their modules for React on servers, which this is not.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  server: { proxy: { "^/(reltio|jobs|oauth)/": server } },
});
