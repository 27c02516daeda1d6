package kindred.model.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule says beside its formula, gathered from all its nodes. Of two entries for one attribute the later wins. */
public record RuleSettings(
        List<ClassMapping> comparators,
        List<ClassMapping> tokenClasses,
        @Nullable ClassSpec comparator,
        @Nullable ClassSpec tokenClass,
        List<AttributeName> ignoreInToken,
        List<NullValue> nullValues,
        List<Weight> weights,
        List<Threshold> thresholds,
        List<Cleanse> cleansers) {

    public record ClassMapping(AttributeName attribute, ClassSpec spec) {}

    public record NullValue(AttributeName attribute, String value) {}

    public record Weight(AttributeName attribute, double weight) {}

    /** The action for scores from {@code low} to {@code high}, both included. */
    public record Threshold(
            String type, double low, double high, @Nullable String label, String path) {}

    /** One cleanser from one attribute to a target, which may be a made-up name. */
    public record Cleanse(ClassSpec adapter, AttributeName attribute, AttributeName target) {}
}
