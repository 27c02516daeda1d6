package kindred.model.config;

import kindred.model.rule.ClassSpec;
import org.jspecify.annotations.Nullable;

/** A named data type, with the classes that fuzzy operands use where a rule names none. */
public record AttributeType(
        String name,
        ValueType valueType,
        @Nullable ClassSpec comparatorClass,
        @Nullable ClassSpec matchTokenClass) {}
