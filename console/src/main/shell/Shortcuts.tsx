import { Group, Kbd, Modal, SimpleGrid, Stack, Title } from "@mantine/core";
import type { View } from "./views";

const REVIEW = [
  ["M", "Merge"],
  ["N", "Not a match"],
  ["S", "Skip"],
  ["U", "Undo the last decision"],
  ["J", "Next pair"],
  ["K", "Previous pair"],
  ["X", "Select the pair"],
  ["A", "Select all, or none"],
  ["W", "Why these two?"],
];

export function Shortcuts({ opened, onClose, views }: { opened: boolean; onClose: () => void; views: View[] }) {
  const anywhere = [...views.map((view, index) => [`${index + 1}`, view.label]), ["/", "Search"], ["?", "This list"]];
  return (
    <Modal opened={opened} onClose={onClose} title="Keyboard shortcuts" size="lg">
      <SimpleGrid cols={2}>
        {Object.entries({ "In the review queue": REVIEW, Anywhere: anywhere }).map(([title, keys]) => (
          <Stack key={title} gap={8}>
            <Title order={3}>{title}</Title>
            {keys.map(([key, meaning]) => (
              <Group key={key} gap="sm">
                <Kbd w={28}>{key}</Kbd>
                {meaning}
              </Group>
            ))}
          </Stack>
        ))}
      </SimpleGrid>
    </Modal>
  );
}
