import "@fontsource-variable/inter/wght.css";
import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "./ui/base.css";
import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import { QueryClientProvider } from "@tanstack/react-query";
import { setNonce } from "get-nonce";
import { createRoot } from "react-dom/client";
import { cache } from "./api/cache";
import { followSignInLink } from "./auth/session";
import { returnFromIssuer } from "./auth/singleSignOn";
import { App } from "./shell/App";
import { nonce, theme } from "./ui/theme";

setNonce(nonce);
addEventListener("hashchange", () => void followSignInLink());

const root = document.getElementById("root");
if (root && !(await followSignInLink()) && !(await returnFromIssuer())) {
  createRoot(root).render(
    <MantineProvider theme={theme} defaultColorScheme="auto" getStyleNonce={() => nonce}>
      <QueryClientProvider client={cache}>
        <Notifications position="bottom-right" limit={3} autoClose={7000} />
        <App />
      </QueryClientProvider>
    </MantineProvider>,
  );
}
