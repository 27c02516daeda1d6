package kindred.model.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import kindred.model.rule.ClassSpec;
import org.jspecify.annotations.Nullable;

/** Reads {@code attributeTypes}, over the built-in ones. */
final class AttributeTypeParser {
    private static final int MAX_ANCESTORS = 32;
    private static final List<AttributeType> BUILT_IN = List.of(
            builtIn("OrganizationName", "EqfOrganizationNameComparator", "OrganizationNameMatchToken"),
            builtIn("AddressLine", "AddressLineComparator", "AddressLineMatchToken"),
            builtIn("SimpleName", "DynamicDamerauLevenshteinDistance", "ComplexPhoneticNameToken"),
            builtIn("Email", null, "TextMatchToken"),
            builtIn("PhoneNumber", "PhoneNumberComparator", "PhoneNumberMatchToken"),
            builtIn("WebsiteURL", "StringComparatorIgnoringNulls", null));

    private final Map<String, Section> declared;
    private final Map<String, AttributeType> builtIn = new LinkedHashMap<>();

    private AttributeTypeParser(Map<String, Section> declared) {
        this.declared = declared;
        BUILT_IN.forEach(type -> builtIn.put(type.name(), type));
    }

    static Map<String, AttributeType> parse(Section root) {
        AttributeTypeParser parser =
                new AttributeTypeParser(root.named("attributeTypes", "configuration/attributeTypes/"));
        Map<String, AttributeType> types = new LinkedHashMap<>(parser.builtIn);
        parser.declared.forEach((name, section) -> types.put(name, parser.type(name, section, 0)));
        return types;
    }

    private AttributeType type(String name, Section section, int depth) {
        Optional<AttributeType> parent = section.mention("extendsTypeURI").flatMap(uri -> parent(uri, depth));
        return new AttributeType(
                name,
                section.mention("valueType")
                        .map(AttributeTypeParser::valueType)
                        .or(() -> parent.map(AttributeType::valueType))
                        .or(() -> ValueType.named(name))
                        .orElse(ValueType.STRING),
                classAt(section, "comparatorClass")
                        .or(() -> parent.map(AttributeType::comparatorClass))
                        .orElse(null),
                classAt(section, "matchTokenClass")
                        .or(() -> parent.map(AttributeType::matchTokenClass))
                        .orElse(null));
    }

    private Optional<AttributeType> parent(Mention uri, int depth) {
        String name = Uris.name(uri.text());
        Section section = declared.get(name);
        if (depth > MAX_ANCESTORS) {
            uri.error(ErrorCode.INVALID_CONFIGURATION, "attribute types extend each other in a cycle");
            return Optional.empty();
        }
        if (section != null) {
            return Optional.of(type(name, section, depth + 1));
        }
        Optional<AttributeType> found = Optional.ofNullable(builtIn.get(name))
                .or(() -> ValueType.named(name).map(type -> new AttributeType(name, type, null, null)));
        if (found.isEmpty()) {
            List<String> known = Stream.concat(declared.keySet().stream(), builtIn.keySet().stream())
                    .toList();
            uri.missing(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("attribute type", name, known));
        }
        return found;
    }

    private static ValueType valueType(Mention name) {
        return ValueType.named(name.text()).orElseGet(() -> {
            name.warn(
                    ErrorCode.INVALID_CONFIGURATION,
                    "values are kept as text: " + Spelling.unknown("data type", name.text(), ValueType.names()));
            return ValueType.STRING;
        });
    }

    private static Optional<ClassSpec> classAt(Section section, String key) {
        return ClassSpec.parse(
                section.json().get(key), section.pathOf(key), section.findings().problems());
    }

    private static AttributeType builtIn(String name, @Nullable String comparator, @Nullable String tokenClass) {
        return new AttributeType(
                name,
                ValueType.STRING,
                comparator == null ? null : ClassSpec.named(comparator),
                tokenClass == null ? null : ClassSpec.named(tokenClass));
    }
}
