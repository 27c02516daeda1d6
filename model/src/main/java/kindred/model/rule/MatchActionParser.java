package kindred.model.rule;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;

/** Reads one entry of {@code matchActions}. */
public final class MatchActionParser {
    private static final List<String> THRESHOLD_TYPES =
            List.of("auto_merge", "potential_match", "queue_for_review", "not_a_match");

    private MatchActionParser() {}

    /** Empty when the entry has no usable name; every fault goes to {@code problems}. */
    public static Optional<MatchAction> parse(JsonNode action, String jsonPath, Problems problems) {
        Place place = new Place(action, jsonPath, ErrorCode.BAD_RULE, problems);
        Set<MatchAction.Handler> handlers = EnumSet.noneOf(MatchAction.Handler.class);
        for (Place entry : place.at("mapping").items()) {
            ClassSpec.parse(entry).flatMap(spec -> handler(spec, problems)).ifPresent(handlers::add);
        }
        if (place.at("mapping").empty()) {
            place.at("mapping").warning("the action has no handler, so it does nothing");
        }
        Optional<String> name = place.at("name").requiredText().map(String::strip);
        String folded = name.orElse("").toLowerCase(Locale.ROOT);
        if (MatchGroup.BUILT_IN_TYPES.contains(folded) || THRESHOLD_TYPES.contains(folded)) {
            place.at("name").error("'" + folded + "' is a built-in type and cannot name a match action");
            return Optional.empty();
        }
        return name.map(text -> new MatchAction(text, Collections.unmodifiableSet(handlers)));
    }

    private static Optional<MatchAction.Handler> handler(ClassSpec spec, Problems problems) {
        List<String> known = new ArrayList<>();
        for (MatchAction.Handler handler : MatchAction.Handler.values()) {
            if (handler.className().equals(spec.simpleName())) {
                return Optional.of(handler);
            }
            known.add(handler.className());
        }
        problems.error(
                ErrorCode.BAD_RULE,
                spec.path(),
                "unknown handler '" + spec.simpleName() + "'" + Spelling.nearest(spec.simpleName(), known));
        return Optional.empty();
    }
}
