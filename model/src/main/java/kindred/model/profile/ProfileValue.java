package kindred.model.profile;

import java.util.List;
import java.util.Map;
import kindred.model.entity.Reference;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;

/** One distinct value of a profile. */
public sealed interface ProfileValue {
    /** Whether survivorship made this an operational value. */
    boolean ov();

    Flag flag();

    /** The records that supplied it. */
    List<SourceRecord> suppliers();

    /** The stored text; lookups are resolved by whoever reads it. */
    record Simple(String text, boolean ov, Flag flag, List<SourceRecord> suppliers) implements ProfileValue {}

    /**
     * A nested value or, when it has {@code references}, the value of a reference attribute.
     *
     * @param parts the supplied values that a nested value pools, first the one that gives it its id
     */
    record Nested(
            Map<String, List<ProfileValue>> attributes,
            boolean ov,
            Flag flag,
            List<SourceRecord> suppliers,
            List<Reference> references,
            List<Value.Nested> parts)
            implements ProfileValue {
        public Nested(
                Map<String, List<ProfileValue>> attributes,
                boolean ov,
                Flag flag,
                List<SourceRecord> suppliers,
                List<Reference> references) {
            this(attributes, ov, flag, suppliers, references, List.of());
        }
    }
}
