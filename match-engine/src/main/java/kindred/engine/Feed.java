package kindred.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kindred.model.profile.ProfileValue;

/** One simple attribute of the data model, or the entity's sources, as normalised text. */
record Feed(List<String> path, Rendering rendering) {
    static final List<String> SOURCES = List.of("configuration/sources");

    boolean isSources() {
        return path.get(0).equals(SOURCES.get(0)) && path.size() == 1;
    }

    /** Adds the values below {@code origin}, empty texts included. */
    void read(Origin origin, boolean ovOnly, Draft draft, List<String> texts) {
        read(origin, ovOnly, false, draft, texts);
    }

    /** With {@code repeated}, a value is added once for each record that supplied it. */
    void read(Origin origin, boolean ovOnly, boolean repeated, Draft draft, List<String> texts) {
        if (isSources()) {
            draft.records()
                    .forEach(record -> texts.add(rendering.text(record.key().source())));
        } else if (origin.leadsTo(path)) {
            read(origin.attributes(), origin.path().size(), ovOnly, repeated, texts);
        }
    }

    private void read(
            Map<String, List<ProfileValue>> attributes,
            int depth,
            boolean ovOnly,
            boolean repeated,
            List<String> texts) {
        boolean last = depth == path.size() - 1;
        for (ProfileValue value : attributes.getOrDefault(path.get(depth), List.of())) {
            if (!Origin.takesPart(value, ovOnly)) {
                continue;
            }
            if (last && value instanceof ProfileValue.Simple simple) {
                String text = rendering.text(simple.text());
                texts.add(text);
                for (int more = 1; repeated && more < simple.suppliers().size(); more++) {
                    texts.add(text);
                }
            } else if (!last && value instanceof ProfileValue.Nested nested) {
                read(nested.attributes(), depth + 1, ovOnly, repeated, texts);
            }
        }
    }

    /** Adds every value of the entity with its place among the nested values, for explanations. */
    void list(Draft draft, List<Inspection.Read> reads) {
        if (isSources()) {
            List<String> sources = new ArrayList<>();
            read(draft.entity(), false, draft, sources);
            sources.forEach(source -> reads.add(new Inspection.Read(path, List.of(), source, true)));
        } else {
            list(draft.entity().attributes(), List.of(), true, reads);
        }
    }

    private void list(
            Map<String, List<ProfileValue>> attributes,
            List<Integer> position,
            boolean ov,
            List<Inspection.Read> reads) {
        boolean last = position.size() == path.size() - 1;
        int number = 0;
        for (ProfileValue value : attributes.getOrDefault(path.get(position.size()), List.of())) {
            if (!Origin.takesPart(value, false)) {
                continue;
            }
            if (last && value instanceof ProfileValue.Simple simple) {
                reads.add(new Inspection.Read(path, position, rendering.text(simple.text()), ov && value.ov()));
            } else if (!last && value instanceof ProfileValue.Nested nested) {
                List<Integer> below =
                        Stream.concat(position.stream(), Stream.of(number++)).toList();
                list(nested.attributes(), below, ov && value.ov(), reads);
            }
        }
    }
}
