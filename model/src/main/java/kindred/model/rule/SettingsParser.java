package kindred.model.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kindred.model.error.ErrorCode;
import kindred.model.rule.RuleSettings.ClassMapping;
import kindred.model.rule.RuleSettings.Cleanse;
import kindred.model.rule.RuleSettings.NullValue;
import kindred.model.rule.RuleSettings.Threshold;
import kindred.model.rule.RuleSettings.Weight;
import org.jspecify.annotations.Nullable;

/** Gathers the settings of a rule's nodes from the root downwards, so that the deeper one wins a conflict. */
final class SettingsParser {
    static final List<String> KEYS = List.of(
            "comparatorClasses",
            "matchTokenClasses",
            "comparatorClass",
            "matchTokenClass",
            "ignoreInToken",
            "nullValues",
            "weights",
            "actionThresholds",
            "cleanse");
    private static final Pattern RANGE = Pattern.compile("(\\d*+\\.?\\d++|\\d++)(?:\\s*-\\s*(\\d*+\\.?\\d++|\\d++))?");

    private final List<ClassMapping> comparators = new ArrayList<>();
    private final List<ClassMapping> tokenClasses = new ArrayList<>();
    private final List<AttributeName> ignoreInToken = new ArrayList<>();
    private final List<NullValue> nullValues = new ArrayList<>();
    private final List<Weight> weights = new ArrayList<>();
    private final List<Cleanse> cleansers = new ArrayList<>();
    private List<Threshold> thresholds = List.of();
    private @Nullable ClassSpec comparator;
    private @Nullable ClassSpec tokenClass;

    private SettingsParser() {}

    static RuleSettings parse(Collection<List<Place>> levels) {
        SettingsParser parser = new SettingsParser();
        levels.forEach(parser::readLevel);
        return new RuleSettings(
                List.copyOf(parser.comparators),
                List.copyOf(parser.tokenClasses),
                parser.comparator,
                parser.tokenClass,
                List.copyOf(parser.ignoreInToken),
                List.copyOf(parser.nullValues),
                List.copyOf(parser.weights),
                parser.thresholds,
                List.copyOf(parser.cleansers));
    }

    private void readLevel(List<Place> nodes) {
        nodes.forEach(this::read);
        List<Threshold> found = nodes.stream()
                .flatMap(node -> node.at("actionThresholds").objects().stream())
                .flatMap(item -> threshold(item).stream())
                .toList();
        thresholds = found.isEmpty() ? thresholds : found;
    }

    private void read(Place node) {
        comparators.addAll(mappings(node.at("comparatorClasses")));
        tokenClasses.addAll(mappings(node.at("matchTokenClasses")));
        comparator = ClassSpec.parse(node.at("comparatorClass")).orElse(comparator);
        tokenClass = ClassSpec.parse(node.at("matchTokenClass")).orElse(tokenClass);
        ignoreInToken.addAll(node.at("ignoreInToken").attributes());
        node.at("nullValues").items().forEach(this::readNullValue);
        for (Place item : node.at("weights").objects()) {
            double weight = item.at("weight").number(1, RuleParser.HIGHEST_WEIGHT);
            item.either("attribute", "uri").attribute().ifPresent(name -> weights.add(new Weight(name, weight)));
        }
        node.at("cleanse").under(ErrorCode.INVALID_CLEANSER).items().forEach(this::readCleanse);
    }

    private void readNullValue(Place item) {
        if (!item.node().isObject()) {
            item.warning("ignored: an object with 'attribute' and 'value' is expected here");
            return;
        }
        item.either("attribute", "uri").attribute().ifPresent(name -> {
            for (Place value : item.either("value", "values").items()) {
                value.text().ifPresent(text -> nullValues.add(new NullValue(name, text)));
            }
        });
    }

    private void readCleanse(Place item) {
        if (item.empty()) {
            return;
        }
        if (!item.node().isObject()) {
            item.warning("ignored: an object with 'cleanseAdapter' is expected here");
            return;
        }
        ClassSpec.cleanser(item).ifPresent(adapter -> {
            item.at("attributes").attributes().forEach(name -> cleansers.add(new Cleanse(adapter, name, name)));
            for (Place mapping : item.at("mappings").objects()) {
                Place target = mapping.either("cleanseAttribute", "attribute");
                mapping.at("attribute")
                        .attribute()
                        .flatMap(name -> target.attribute().map(output -> new Cleanse(adapter, name, output)))
                        .ifPresent(cleansers::add);
            }
            if (item.at("attributes").empty() && item.at("mappings").empty()) {
                item.warning("ignored: the cleanser has neither 'attributes' nor 'mappings'");
            }
        });
    }

    private static List<ClassMapping> mappings(Place place) {
        List<ClassMapping> mappings = new ArrayList<>();
        for (Place holder : place.objects()) {
            for (Place entry :
                    holder.node().has("mapping") ? holder.at("mapping").objects() : List.of(holder)) {
                Optional<ClassSpec> spec = ClassSpec.parse(entry);
                entry.either("attribute", "uri")
                        .attribute()
                        .flatMap(name -> spec.map(found -> new ClassMapping(name, found)))
                        .ifPresent(mappings::add);
            }
        }
        return mappings;
    }

    private static Optional<Threshold> threshold(Place item) {
        Optional<String> type = item.at("type").requiredText();
        Matcher range = RANGE.matcher(item.at("threshold").node().asText().strip());
        if (range.matches()) {
            double low = Double.parseDouble(range.group(1));
            double high = range.group(2) == null ? 1 : Double.parseDouble(range.group(2));
            if (low <= high && low <= 1) {
                String label = item.at("label").text().orElse(null);
                return type.map(name -> new Threshold(name.strip(), low, high, label, item.path()));
            }
        }
        item.at("threshold").under(ErrorCode.BAD_VALUE).error("a range of scores such as '0.8-1.0' is expected here");
        return Optional.empty();
    }
}
