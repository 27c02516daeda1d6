import { notifications } from "@mantine/notifications";

export const tell = (message: string, color = "teal") => void notifications.show({ message, color });

export const tellFailure = (error: unknown) =>
  void notifications.show({
    title: "That did not work",
    message: error instanceof Error ? error.message : String(error),
    color: "red",
    autoClose: 15_000,
  });
