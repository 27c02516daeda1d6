package kindred.model.profile;

import java.util.List;
import java.util.Map;
import kindred.model.entity.Reference;
import kindred.model.record.Content;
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

    Details details();

    /**
     * The last segment of its URI, which no other value of the attribute has. A nested value that pools several has the
     * id of the oldest, and a reference has the id of its relation.
     */
    String id();

    /** Whether a value of a record, in the same place, is this one or a part of it. */
    boolean pools(Value supplied);

    /** The stored text; lookups are resolved by whoever reads it. */
    record Simple(String text, boolean ov, Flag flag, List<SourceRecord> suppliers, Details details)
            implements ProfileValue {
        public Simple(String text, boolean ov, Flag flag, List<SourceRecord> suppliers) {
            this(text, ov, flag, suppliers, Details.NONE);
        }

        @Override
        public String id() {
            return details.id() != null ? details.id() : Content.id(Content.hash(text));
        }

        @Override
        public boolean pools(Value supplied) {
            return supplied instanceof Value.Simple simple && simple.text().equals(text);
        }
    }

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
            List<Value.Nested> parts,
            Details details)
            implements ProfileValue {
        public Nested(
                Map<String, List<ProfileValue>> attributes,
                boolean ov,
                Flag flag,
                List<SourceRecord> suppliers,
                List<Reference> references,
                List<Value.Nested> parts) {
            this(attributes, ov, flag, suppliers, references, parts, Details.NONE);
        }

        public Nested(
                Map<String, List<ProfileValue>> attributes,
                boolean ov,
                Flag flag,
                List<SourceRecord> suppliers,
                List<Reference> references) {
            this(attributes, ov, flag, suppliers, references, List.of());
        }

        @Override
        public String id() {
            if (details.id() != null) {
                return details.id();
            }
            return references.isEmpty()
                    ? parts.get(0).id()
                    : references.get(0).relation().id().toString();
        }

        @Override
        public boolean pools(Value supplied) {
            Content content = new Content(supplied);
            return parts.stream().anyMatch(part -> new Content(part).equals(content));
        }
    }
}
