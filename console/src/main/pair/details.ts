import { queryOptions } from "@tanstack/react-query";
import { call, failedWith } from "../api/call";
import { nameOf, type Pair } from "../api/types";

export const WHOLE =
  "uri,type,label,secondaryLabel,attributes,crosswalks,version,createdTime,updatedTime,updatedBy,tags";

type Sides = Pick<Pair, "first" | "second"> & Partial<Pick<Pair, "firstVersion" | "secondVersion">>;

async function load({ first, second }: Sides) {
  const [one, other, verification, golden] = await Promise.all([
    call("getEntity", { id: nameOf(first), select: WHOLE }),
    call("getEntity", { id: nameOf(second), select: WHOLE }),
    call("verifyMatches", { show: "full", body: { first, second } }),
    call("previewMerge", { id: nameOf(first), uri: second, options: "ovOnly" }).catch((error: unknown) => {
      if (failedWith(error, 400)) return error;
      throw error;
    }),
  ]);
  return { first: one, second: other, verification, golden };
}

/** All that is shown of two entities. `golden` is the refusal if they cannot be merged. */
export type Details = Awaited<ReturnType<typeof load>>;

export const detailsOf = (sides: Sides) =>
  queryOptions({
    queryKey: ["pair", sides.first, sides.firstVersion, sides.second, sides.secondVersion],
    queryFn: () => load(sides),
    staleTime: sides.firstVersion ? 300_000 : 0,
    refetchOnWindowFocus: false,
  });
