package kindred.model.profile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.profile.Reason.Step;
import org.jspecify.annotations.Nullable;

/** Notes, while survivorship narrows down the values of one attribute, what decided for each. */
final class Trace {
    static final Trace OFF = new Trace(Map.of(), null, false);

    private final Map<Candidate, Reason> reasons;
    private final Reason.@Nullable Rule rule;
    private final boolean on;

    private Trace(Map<Candidate, Reason> reasons, Reason.@Nullable Rule rule, boolean on) {
        this.reasons = reasons;
        this.rule = rule;
        this.on = on;
    }

    static Trace start() {
        return new Trace(new HashMap<>(), null, true);
    }

    Trace under(String group, SurvivorshipMapping mapping) {
        return on ? new Trace(reasons, new Reason.Rule(group, mapping, List.of()), true) : this;
    }

    /** A fallback may change nothing, so it writes to a copy, which counts only once it is {@linkplain #adopt adopted}. */
    Trace fallback(int position) {
        return rule == null ? this : new Trace(new HashMap<>(reasons), rule.fallingBackTo(position), true);
    }

    void adopt(Trace fallback) {
        if (on) {
            reasons.putAll(fallback.reasons);
        }
    }

    /** Makes the values entrants again, whatever an earlier rule held against them. */
    void reopen(Contest field) {
        if (on) {
            field.values().forEach(reasons::remove);
        }
    }

    void excluded(Candidate value, Step step) {
        if (on) {
            reasons.put(value, new Reason(step, rule, null, null));
        }
    }

    /** Returns {@code left}. A step that turns nobody down does not replace the one that a value last won. */
    Contest narrowed(List<Candidate> before, Contest left, Step step, Function<Candidate, @Nullable String> standing) {
        if (on) {
            Candidate winner = left.isEmpty() ? null : left.values().get(0);
            Candidate beaten = null;
            for (Candidate value : before) {
                if (!left.values().contains(value)) {
                    reasons.put(value, reason(step, value, winner, standing));
                    beaten = beaten == null ? value : beaten;
                }
            }
            for (Candidate value : left.values()) {
                if (beaten != null || !reasons.containsKey(value)) {
                    reasons.put(value, reason(step, value, beaten, standing));
                }
            }
        }
        return left;
    }

    /** Like {@link #narrowed}, for a condition that values must meet to enter a strategy: meeting it wins nothing. */
    Contest admitted(Contest before, Contest left, Step step, Function<Candidate, @Nullable String> standing) {
        if (on && before.values().size() > left.values().size()) {
            narrowed(before.values(), left, step, standing);
            reopen(left);
        }
        return left;
    }

    @Nullable
    Reason reasonFor(Candidate value) {
        return reasons.get(value);
    }

    private Reason reason(
            Step step, Candidate value, @Nullable Candidate rival, Function<Candidate, @Nullable String> standing) {
        return new Reason(
                step,
                rule,
                standing.apply(value),
                rival == null ? null : new Reason.Rival(rival.id(), standing.apply(rival)));
    }
}
