package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.config.BusinessConfiguration;
import kindred.model.entity.Reference;
import kindred.model.record.Content;
import kindred.model.record.Flag;
import kindred.model.record.Note;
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

    @Nullable
    Reason reason;

    private @Nullable String keptId;
    /** The dates that suppliers give this very value, by their number. */
    private Map<Integer, Long> dates = Map.of();

    Candidate(@Nullable String text, Flag flag) {
        this.text = text;
        this.flag = flag;
    }

    /** Two records can have kept one id for different values, or one can have kept the id that another's content has. */
    static void separateIds(List<Candidate> values) {
        if (values.size() < 2 || values.stream().allMatch(value -> value.keptId == null)) {
            return;
        }
        Set<String> taken = new HashSet<>();
        List<Candidate> keptFirst = new ArrayList<>(values);
        keptFirst.sort(Comparator.comparing(value -> value.keptId == null));
        for (Candidate value : keptFirst) {
            for (int attempt = 1; !taken.add(value.id()); attempt++) {
                value.keptId = value.contentId() + "-" + attempt;
            }
        }
    }

    void note(int supplier, Note note) {
        keptId = keptId == null ? note.id() : keptId;
        if (note.updated() != null) {
            date(supplier, note.updated());
        }
    }

    /** Takes in what is, or counts as, the same value. */
    void absorb(Candidate other, BusinessConfiguration configuration) {
        suppliers.or(other.suppliers);
        parts.addAll(other.parts);
        other.dates.forEach(this::date);
        flag = configuration.stronger(flag, other.flag);
        subValues = null;
    }

    String id() {
        return keptId != null ? keptId : contentId();
    }

    /** The latest of its own date in that supplier's record and the dates of that crosswalk. */
    long effectiveDate(int supplier, Suppliers all) {
        long ofCrosswalk = Suppliers.effectiveDate(all.get(supplier));
        return dates.isEmpty() ? ofCrosswalk : Math.max(ofCrosswalk, dates.getOrDefault(supplier, ofCrosswalk));
    }

    long newest(Suppliers all) {
        long newest = Long.MIN_VALUE;
        for (int i = suppliers.nextSetBit(0); i >= 0; i = suppliers.nextSetBit(i + 1)) {
            newest = Math.max(newest, effectiveDate(i, all));
        }
        return newest;
    }

    Details details(Suppliers all) {
        if (keptId == null && dates.isEmpty() && reason == null) {
            return Details.NONE;
        }
        Map<Long, Long> byRecord = new HashMap<>();
        dates.forEach((supplier, date) -> byRecord.put(all.get(supplier).id(), date));
        return new Details(keptId, Collections.unmodifiableMap(byRecord), reason);
    }

    private void date(int supplier, long date) {
        if (dates.isEmpty()) {
            dates = new HashMap<>();
        }
        dates.merge(supplier, date, Math::max);
    }

    private String contentId() {
        return references.isEmpty()
                ? Content.id(
                        text != null
                                ? Content.hash(text)
                                : Content.hash(parts.get(0).value()))
                : references.get(0).relation().id().toString();
    }
}
