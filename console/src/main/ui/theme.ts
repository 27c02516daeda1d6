import { createTheme } from "@mantine/core";

/** Lets style elements through the content security policy. */
export const nonce = document.querySelector<HTMLMetaElement>("meta[property=csp-nonce]")?.nonce ?? "";

const font = "'Inter Variable', system-ui, sans-serif";

export const theme = createTheme({
  primaryColor: "indigo",
  primaryShade: { light: 8, dark: 7 },
  defaultRadius: "md",
  respectReducedMotion: true,
  cursorType: "pointer",
  fontFamily: font,
  fontSizes: { xs: "12px", sm: "13px", md: "14px", lg: "16px", xl: "20px" },
  colors: {
    dark: [
      "#e4e7ee",
      "#c3c8d4",
      "#a2a9b8",
      "#7d8597",
      "#343a48",
      "#2a2f3b",
      "#21252f",
      "#191c24",
      "#12141a",
      "#0d0f13",
    ],
  },
  headings: {
    fontFamily: font,
    fontWeight: "650",
    sizes: { h1: { fontSize: "21px" }, h2: { fontSize: "15px" }, h3: { fontSize: "13px" } },
  },
  components: {
    ActionIcon: { defaultProps: { variant: "subtle", color: "gray" } },
    Anchor: { defaultProps: { inherit: true } },
    Modal: {
      defaultProps: { closeButtonProps: { "aria-label": "Close" } },
      styles: { title: { fontWeight: 650, fontSize: 16 } },
    },
    Notification: { defaultProps: { withBorder: true, closeButtonProps: { "aria-label": "Dismiss" } } },
    Select: { defaultProps: { checkIconPosition: "right", clearButtonProps: { "aria-label": "Clear" } } },
  },
});
