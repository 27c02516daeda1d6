package kindred.model.wire;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import kindred.model.config.Attribute;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.profile.ProfileValue;
import kindred.model.profile.Profiles;
import org.jspecify.annotations.Nullable;

/** Which parts of an entity a client wants: the parameters {@code select}, {@code options}, {@code defaultMaxValues}. */
public final class EntityView {
    public static final EntityView FULL = parse(null, null);

    private final Set<String> fields;
    private final Selection attributes;
    private final Set<String> options;
    private final int maxValues;
    private final UnaryOperator<Profiles> rules;

    private EntityView(
            Set<String> fields,
            Selection attributes,
            Set<String> options,
            int maxValues,
            UnaryOperator<Profiles> rules) {
        this.fields = fields;
        this.attributes = attributes;
        this.options = options;
        this.maxValues = maxValues;
        this.rules = rules;
    }

    /** Both are comma-separated. Unknown fields and options are ignored, and so is case, except in attribute names. */
    public static EntityView parse(@Nullable String select, @Nullable String options) {
        Set<String> fields = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Selection attributes = new Selection(words(select).isEmpty());
        for (String word : words(select)) {
            List<String> names = List.of(word.split("\\.", -1));
            fields.add(names.get(0));
            if (names.get(0).equalsIgnoreCase("attributes")) {
                attributes.add(names.subList(1, names.size()));
            }
        }
        Set<String> chosen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        chosen.addAll(words(options));
        return new EntityView(fields, attributes, chosen, Integer.MAX_VALUE, UnaryOperator.identity());
    }

    /** This view with at most so many values of each attribute. */
    public EntityView withMaxValues(int defaultMaxValues) {
        if (defaultMaxValues < 1) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "defaultMaxValues must be at least 1");
        }
        return new EntityView(fields, attributes, options, defaultMaxValues, rules);
    }

    /** This view under other survivorship rules, which the operator makes of the default ones. */
    public EntityView judgedBy(UnaryOperator<Profiles> otherRules) {
        return new EntityView(fields, attributes, options, maxValues, otherRules);
    }

    /** Every value, hidden ones too, judged and explained as in this view. */
    public EntityView unfiltered() {
        return parse(
                        null,
                        "sendHidden,showEndDatedReferenceAttributes"
                                + (options.contains("explainOv") ? ",explainOv" : ""))
                .judgedBy(rules);
    }

    /** What judges this view's values: {@code standard} itself, unless it needs other rules or their reasons. */
    public Profiles judge(Profiles standard) {
        Profiles chosen = rules.apply(standard);
        return options.contains("explainOv") ? chosen.explaining() : chosen;
    }

    /** If not, a profile without attributes is written just as well. */
    public boolean needsValues() {
        return shows("attributes") || shows("crosswalks") || shows("label") || shows("secondaryLabel");
    }

    boolean shows(String field) {
        return fields.isEmpty() || fields.contains(field);
    }

    /** Whether the field was asked for by name, and so must be present even when it is empty. */
    boolean names(String field) {
        return fields.contains(field);
    }

    Selection attributes() {
        return attributes;
    }

    /** Whether a crosswalk lists the reference values that it supplied with its other values. */
    boolean listsReferences() {
        return options.contains("addRefAttrUriToCrosswalk");
    }

    int maxValues() {
        return maxValues;
    }

    boolean shows(@Nullable Attribute attribute) {
        return attribute == null || !attribute.hidden() || options.contains("sendHidden");
    }

    boolean shows(ProfileValue value, long now) {
        if (value instanceof ProfileValue.Nested nested
                && !nested.references().isEmpty()
                && nested.references().get(0).relation().endedAt(now)
                && !options.contains("showEndDatedReferenceAttributes")) {
            return false;
        }
        return options.contains("ovOnly") ? value.ov() : !(options.contains("nonOvOnly") && value.ov());
    }

    private static List<String> words(@Nullable String list) {
        return list == null
                ? List.of()
                : Arrays.stream(list.split(",", -1))
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }
}
