import { call, failedWith } from "../api/call";
import { nameOf, type Pair, type Schemas } from "../api/types";
import { person, plural } from "../ui/format";

export type Verdict = "merge" | "reject";

export type Subject = Pick<Pair, "first" | "firstVersion" | "second" | "secondVersion" | "matchRules">;

export interface Outcome {
  /** One for each decision that was stored, oldest first. */
  undos: (() => Promise<void>)[];
  /** Why the others were not. */
  overtaken: string[];
  failure?: Error;
}

interface Side {
  uri: string;
  version: number;
}

/**
 * Decides pairs in turn, each on the versions that the steward saw. Where an earlier merge of the same call has changed a
 * side, its result stands in.
 */
export async function decide(
  verdict: Verdict,
  pairs: Subject[],
  user: string,
  overrideNotMatch = false,
): Promise<Outcome> {
  const successors = new Map<string, Side>();
  const latest = (side: Side): Side => {
    const next = successors.get(`${side.uri}@${side.version}`);
    return next ? latest(next) : side;
  };
  const outcome: Outcome = { undos: [], overtaken: [] };
  for (const pair of pairs) {
    const first = latest({ uri: pair.first, version: pair.firstVersion });
    const second = latest({ uri: pair.second, version: pair.secondVersion });
    if (first.uri === second.uri) continue;
    const both = { id: nameOf(first.uri), uri: second.uri };
    const seen = { ...both, expectedVersions: `${first.version},${second.version}` };
    const restoreMark = async () => {
      if (pair.matchRules.includes("manual")) await call("markMatch", both);
    };
    try {
      if (verdict === "merge") {
        const {
          uri = "",
          version = 0,
          updatedTime = 0,
        } = await call("mergeWith", { ...seen, overrideNotMatch, select: "uri,version,updatedTime" });
        for (const side of [first, second]) successors.set(`${side.uri}@${side.version}`, { uri, version });
        outcome.undos.push(() => unmerge([first.uri, second.uri], user, updatedTime).then(restoreMark));
        continue;
      }
      await call("markNotMatch", seen);
      // Marking twice is no error, so only the mark tells whose it is.
      const mark = (await call("listNotMatches", { id: both.id, returnObjects: false })).find(
        ({ uri }) => uri === second.uri,
      );
      if (mark && mark.updatedBy !== user)
        outcome.overtaken.push(`${person(mark.updatedBy)} has already marked them as not a match.`);
      else outcome.undos.push(() => call("liftNotMatch", both).then(restoreMark));
    } catch (error) {
      if (failedWith(error, 409))
        outcome.overtaken.push(whatHappened(error.body.current ?? [], [first, second], error.message));
      else if (failedWith(error, 404)) outcome.overtaken.push("One of the two has been deleted.");
      else return { ...outcome, failure: error as Error };
    }
  }
  return outcome;
}

function whatHappened(current: Schemas["Entity"][], seen: Side[], message: string) {
  const changed = current.find(
    (entity, index) => entity.uri !== seen[index]?.uri || entity.version !== seen[index]?.version,
  );
  if (!changed) return `${person(message.split(" ")[0])} has already marked them as not a match.`;
  return current[0]?.uri === current[1]?.uri
    ? `${person(changed.updatedBy)} has already merged them.`
    : `${person(changed.updatedBy)} has changed one of the two since you saw it.`;
}

export const tellOvertaken = ({ overtaken }: Outcome) =>
  overtaken.length > 1
    ? `${plural(overtaken.length, "pair")} had changed or been decided, and were left alone.`
    : `${overtaken[0]} Nothing was stored.`;

const mergesIn = (tree: Schemas["MergeTree"]): { loser: string; time: number; steward?: string }[] =>
  (tree.merges ?? []).flatMap(({ losers = [], time, user, mergeRulesUris }) =>
    losers.flatMap((loser) => [
      { loser: loser.uri, time, steward: mergeRulesUris ? undefined : user },
      ...mergesIn(loser),
    ]),
  );

/**
 * Takes back a merge, with those that the rules made of its result before it answered. An unmerge marks its parts as not a
 * match; lifting the marks puts the pair back in the queue.
 */
async function unmerge(sides: string[], user: string, answered: number) {
  const merges = mergesIn(await call("getMergeTree", { id: nameOf(sides[0]) }))
    .filter(({ time }) => time <= answered)
    .sort((one, other) => other.time - one.time);
  const own = merges.find((merge) => sides.includes(merge.loser) && merge.steward === user);
  if (!own) throw new Error("Someone has unmerged them already.");
  const marks = [];
  for (const { loser } of [...merges.filter((merge) => merge !== own && merge.time >= own.time), own]) {
    const { a } = await call("unmergeTree", { id: nameOf(loser), contributorURI: loser, select: "uri" });
    marks.push({ id: nameOf(a.uri), uri: loser });
  }
  for (const mark of marks) await call("liftNotMatch", mark);
}
