package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import kindred.engine.Phrases;
import kindred.engine.TypeRules;
import kindred.model.profile.Profile;

/** Counts each rule's tokens and candidates in the index that a simulation ends with. */
final class RuleCosts {
    private static final int EXAMPLES = 10;
    private static final int ALONE = 0;
    private static final int USABLE = 1;
    private static final int CROWDED = 2;

    private final Overlay overlay;
    private final TokenTable tokens;
    private final Chains entries;
    private final Ints states;
    private final Map<RuleTally, List<Crowd>> crowds = new HashMap<>();
    private final Map<String, RuleTimes> times = new HashMap<>();

    private record Crowd(int entry, int entities) {}

    RuleCosts(Overlay overlay) {
        this.overlay = overlay;
        this.tokens = overlay.tokens;
        this.entries = tokens.entries;
        this.states = new Ints(overlay.study.scratch);
    }

    /** Takes the record values out of a rule's entry in the report. */
    static void redact(JsonNode rule) {
        rule.path("overcollisionedExamples").forEach(example -> ((ObjectNode) example).remove("token"));
    }

    void count() {
        for (int entry = 1; entry <= entries.size(); entry++) {
            if (entries.value(entry) != 0 && entries.first(entries.key(entry)) == entry) {
                token(entry);
            }
        }
        overlay.roster.all().filter(overlay.roster::live).forEach(this::entity);
        crowds.forEach((rule, largest) -> largest.forEach(crowd -> show(rule, crowd)));
        times.forEach((type, sample) -> sample.measure(overlay, type));
    }

    private void token(int first) {
        if (entries.next(first) == 0) {
            tokens.groups(first).forEach(rule -> rule.tokens++);
            return;
        }
        overlay.study.proceed();
        Map<RuleTally, Integer> anEntry = new HashMap<>();
        int holders = 0;
        for (int entry = first; entry != 0; entry = entries.next(entry)) {
            holders++;
            for (RuleTally rule : tokens.groups(entry)) {
                anEntry.putIfAbsent(rule, entry);
            }
        }
        boolean crowded = holders > overlay.draft.collisionLimit();
        for (int entry = first; entry != 0; entry = entries.next(entry)) {
            states.set(entry, crowded ? CROWDED : USABLE);
        }
        for (Map.Entry<RuleTally, Integer> rule : anEntry.entrySet()) {
            rule.getKey().tokens++;
            if (crowded) {
                rule.getKey().overcollisionedTokens++;
                List<Crowd> largest = crowds.computeIfAbsent(rule.getKey(), key -> new ArrayList<>());
                largest.add(new Crowd(rule.getValue(), holders));
                largest.sort(Comparator.comparingInt(crowd -> -crowd.entities));
                largest.subList(Math.min(EXAMPLES, largest.size()), largest.size())
                        .clear();
            }
        }
    }

    /** A pair is counted from its matched side or, if both are, from the younger. */
    private void entity(int entity) {
        overlay.study.proceed();
        boolean matched = overlay.counted(entity);
        Set<RuleTally> crowded = new HashSet<>();
        LongStream.Builder meetings = LongStream.builder();
        tokens.entriesOf(entity).filter(own -> states.get(own) != ALONE).forEach(own -> {
            if (states.get(own) == CROWDED) {
                crowded.addAll(tokens.groups(own));
            } else if (matched) {
                for (int entry = entries.first(entries.key(own)); entry != 0; entry = entries.next(entry)) {
                    int other = entries.value(entry);
                    if (other < entity || !overlay.counted(other)) {
                        for (RuleTally rule : tokens.groups(own)) {
                            meetings.add(((long) other << Integer.SIZE) | rule.number);
                        }
                    }
                }
            }
        });
        crowded.forEach(rule -> rule.overcollisionedEntities++);
        if (matched) {
            RuleTimes sample = times.computeIfAbsent(overlay.roster.type(entity), type -> new RuleTimes());
            sample.entity(entity);
            long previous = 0;
            for (long meeting : meetings.build().sorted().toArray()) {
                if (meeting != previous) {
                    overlay.rules.tally((int) meeting).candidates++;
                }
                if ((meeting >>> Integer.SIZE) != (previous >>> Integer.SIZE)) {
                    sample.pair(entity, (int) (meeting >>> Integer.SIZE));
                }
                previous = meeting;
            }
        }
    }

    private void show(RuleTally rule, Crowd crowd) {
        Profile holder = overlay.profile(entries.value(crowd.entry));
        TypeRules rules = overlay.draft.rules().forType(holder.entity().type());
        Phrases phrases = rules.phrases(rules.document(holder));
        ObjectNode example = rule.overcollisionedExamples
                .addObject()
                .put("entities", crowd.entities)
                .put("holder", holder.entity().id().entityUri());
        // In a sample, a merge elsewhere may have changed the holder's references since it got its tokens.
        if (Arrays.binarySearch(phrases.hashes(), entries.key(crowd.entry)) >= 0) {
            example.put("token", phrases.text(entries.key(crowd.entry)));
        }
    }
}
