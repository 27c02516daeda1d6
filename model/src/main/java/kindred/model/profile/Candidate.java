package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kindred.model.config.BusinessConfiguration;
import kindred.model.entity.Reference;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** One distinct value of an attribute while its profile is being worked out. */
final class Candidate {
    /** A nested value as the record with that number supplied it. */
    record Part(int supplier, Value.Nested value) {}

    /** Null unless the value is simple. */
    final @Nullable String text;

    final BitSet suppliers = new BitSet();
    final List<Part> parts = new ArrayList<>();
    List<Reference> references = List.of();
    Flag flag;
    boolean ended;
    boolean ov;

    /** A compound value's sub-values, once they are asked for. */
    @Nullable
    SubValues subValues;

    Candidate(@Nullable String text, Flag flag) {
        this.text = text;
        this.flag = flag;
    }

    /** Takes in what is, or counts as, the same value. */
    void absorb(Candidate other, BusinessConfiguration configuration) {
        suppliers.or(other.suppliers);
        parts.addAll(other.parts);
        flag = configuration.stronger(flag, other.flag);
        subValues = null;
    }
}
