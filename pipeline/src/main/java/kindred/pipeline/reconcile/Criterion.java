package kindred.pipeline.reconcile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a query.
 *
 * @param property empty unless the kind is {@code PROPERTY}
 * @param required whether entities that fail it are left out, and not only ranked lower
 */
public record Criterion(
        Kind kind, String property, List<Given> values, boolean required, Quantifier quantifier, Qualifier qualifier) {
    /** What the values are compared with. */
    public enum Kind {
        NAME,
        ID,
        PROPERTY
    }

    /** How many of the values must agree. */
    public enum Quantifier {
        ANY,
        ALL,
        NONE
    }

    /** How a value is compared. */
    public enum Qualifier {
        /** A name by its likeness; a property by equality, or as the tenant's rules compare it. */
        RULES,
        EXACT,
        WILDCARD,
        /** Like a name. */
        FUZZY;

        /** Whether a filter decides it. */
        boolean literal() {
            return this == EXACT || this == WILDCARD;
        }
    }

    /** A value. One that stands for an entity has its id, and its name as the text. */
    public record Given(String text, @Nullable String id) {
        String idOrText() {
            return id == null ? text : id;
        }
    }

    public static Criterion name(String name) {
        return new Criterion(Kind.NAME, "", List.of(new Given(name, null)), false, Quantifier.ANY, Qualifier.RULES);
    }

    /** Whether the values are ones that the entity is said to have. */
    boolean describes() {
        return kind != Kind.ID && quantifier != Quantifier.NONE && qualifier != Qualifier.WILDCARD;
    }

    Criterion withoutBlanks() {
        List<Given> kept =
                values.stream().filter(value -> !value.idOrText().isBlank()).toList();
        return new Criterion(kind, property, kept, required, quantifier, qualifier);
    }
}
