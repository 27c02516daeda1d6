package kindred.engine;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kindred.model.config.Attribute;
import kindred.model.error.ErrorCode;
import kindred.model.rule.AttributeName;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.RuleNode;
import kindred.model.rule.RuleSettings;

/** Finds the settings of a group that no operand uses, once its leaves are bound. */
record SettingsCheck(
        MatchGroup group, AttributeNames names, FieldResolver fields, ClassFactory factory, Faults faults) {
    void run(List<Leaf> leaves) {
        RuleSettings settings = group.settings();
        Set<List<String>> multis = group.rule()
                .leaves()
                .filter(RuleNode.Multi.class::isInstance)
                .map(multi -> fields.path(((RuleNode.Multi) multi).name()))
                .collect(Collectors.toSet());
        Predicate<List<String>> used = name -> multis.contains(name) || fields.isUsed(name);
        Predicate<List<String>> container =
                name -> leaves.stream().anyMatch(leaf -> Collections.indexOfSubList(leaf.containers(), name) == 0);
        settings.comparators().forEach(mapping -> checkClass(mapping, true, used));
        settings.tokenClasses().forEach(mapping -> checkClass(mapping, false, used));
        Optional.ofNullable(settings.comparator()).ifPresent(spec -> factory.checkExists(spec, true, faults));
        Optional.ofNullable(settings.tokenClass()).ifPresent(spec -> factory.checkExists(spec, false, faults));
        settings.ignoreInToken().forEach(name -> check(name, used));
        settings.nullValues().forEach(nullValue -> check(nullValue.attribute(), used));
        settings.weights().forEach(weight -> check(weight.attribute(), used.or(container)));
        settings.cleansers().stream()
                .filter(cleanse -> fields.isKnown(fields.path(cleanse.attribute())))
                .forEach(cleanse -> check(cleanse.target(), used));
    }

    private void checkClass(RuleSettings.ClassMapping mapping, boolean comparator, Predicate<List<String>> used) {
        List<String> name = fields.path(mapping.attribute());
        if (used.test(name)) {
            factory.checkExists(mapping.spec(), comparator, faults);
        } else if (names.find(name)
                .filter(found -> found.kind() != Attribute.Kind.SIMPLE)
                .isPresent()) {
            faults.error(
                    code(),
                    mapping.attribute().path(),
                    "a class is mapped to '" + Field.label(name) + "', which is not a simple attribute");
        } else {
            check(mapping.attribute(), used);
        }
    }

    private void check(AttributeName attribute, Predicate<List<String>> used) {
        List<String> name = fields.path(attribute);
        if (used.test(name)) {
            return;
        }
        if (fields.isKnown(name)) {
            faults.warning(code(), attribute.path(), "ignored: the rule does not use '" + Field.label(name) + "'");
        } else {
            faults.warning(ErrorCode.UNKNOWN_ATTRIBUTE, attribute.path(), "ignored: " + names.unknown(name, List.of()));
        }
    }

    private ErrorCode code() {
        return group.negative() ? ErrorCode.BAD_NEGATIVE_RULE : ErrorCode.BAD_RULE;
    }
}
