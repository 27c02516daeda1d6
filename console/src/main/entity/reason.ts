import type { Schemas } from "../api/types";
import { words } from "../ui/format";

const day = (date = "") => date.slice(0, 10);

/** Why a value won or lost, in a sentence. */
export function reasonFor({ ov, ovExplanation }: Schemas["AttributeValue"]) {
  if (!ovExplanation) return "";
  const { step, standing = "none", rival } = ovExplanation;
  const other = rival?.standing ?? "none";
  const either = (won: string, lost: string) => (ov ? won : lost);
  if (step === "IGNORED") return "Ignored, in matching too";
  if (step === "ENDED") return "Its record has ended";
  if (step === "PINNED") return either("Pinned", "Another value is pinned");
  if (step === "AGGREGATION") return "All values are kept";
  if (ov && !rival) return "It has no rival";
  switch (step) {
    case "LATEST_DATE":
      return either(`The most recent: ${day(standing)}`, `Older: ${day(standing)} against ${day(other)}`);
    case "EARLIEST_CREATE_DATE":
      return either(`The oldest: ${day(standing)}`, `Newer: ${day(standing)} against ${day(other)}`);
    case "SOURCE_ORDER":
    case "SOURCE_PRIORITY":
    case "PREFERRED_SOURCE":
      return either(`Better source: ${standing} before ${other}`, `Lesser source: ${standing} after ${other}`);
    case "SOURCES_FOR_OV":
      return either("Its source may win, and the others may not", "Its source may not win");
    case "NO_RANKED_SOURCE":
      return "No source is ranked";
    case "FREQUENCY":
      return either(
        `In the most records: ${standing} against ${other}`,
        `In fewer records: ${standing} against ${other}`,
      );
    case "FIRST_CROSSWALK":
      return either("A tie, which its record's key wins", "A tie, which another record's key wins");
    case "PRIMARY_ATTRIBUTE":
      return either(
        "Its record won the attribute that this one follows",
        "Its record lost the attribute that this one follows",
      );
    case "WINNER_ENTITY":
      return either("From the entity whose id survived", "From an entity that was merged in");
    default:
      return `${either("Won", "Lost")} on ${words(step)}: ${standing} against ${other}`;
  }
}
