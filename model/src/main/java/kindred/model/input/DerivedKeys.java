package kindred.model.input;

import java.util.List;
import kindred.model.config.EntityType;
import kindred.model.config.SurrogateKey;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** The keys that a type's surrogate crosswalks derive from the values of a record. */
public record DerivedKeys(EntityType type) {
    private static final java.util.regex.Pattern DIGEST = java.util.regex.Pattern.compile("[0-9a-f]{32}");

    /** Whether a record under that key also gets a derived one. */
    public boolean enforcedFor(CrosswalkKey supplied) {
        SurrogateKey key = type.surrogates().get(supplied.source());
        return key != null && key.enforce();
    }

    /** Whether the source's key is made of values that the record does not hold itself. */
    public boolean spansReferences(CrosswalkKey supplied) {
        SurrogateKey key = type.surrogates().get(supplied.source());
        return key != null
                && key.attributes().stream()
                        .anyMatch(names -> type.reference(names.get(0)).isPresent());
    }

    /** The key in the same source and table; null if there is none, or it would be random or made of nothing. */
    public @Nullable CrosswalkKey of(CrosswalkKey supplied, Attributes values, List<ReferenceInput> references) {
        String value = new SurrogateKeys(type.surrogates(), values, references).ofContent(supplied.source());
        return value == null ? null : new CrosswalkKey(supplied.source(), supplied.table(), value);
    }

    public @Nullable CrosswalkKey of(SourceRecord record) {
        return of(record.key(), record.attributes(), List.of());
    }

    /** Whether a key has the form of one that was derived for the supplied one. */
    public static boolean couldBeOf(CrosswalkKey key, CrosswalkKey supplied) {
        return key.source().equals(supplied.source())
                && key.table().equals(supplied.table())
                && DIGEST.matcher(key.value()).matches();
    }
}
