package kindred.model.record;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * One end of a relation, as the place where a reference value is pinned or ignored. The flag is kept in the relation's
 * records under a name that no attribute can have, so it is stored, versioned and overridden like any supplied value.
 */
public enum RelationEnd {
    START("/start", "startRefPinned", "startRefIgnored"),
    END("/end", "endRefPinned", "endRefIgnored");

    private final String storedName;
    private final String pinnedKey;
    private final String ignoredKey;

    RelationEnd(String storedName, String pinnedKey, String ignoredKey) {
        this.storedName = storedName;
        this.pinnedKey = pinnedKey;
        this.ignoredKey = ignoredKey;
    }

    public static boolean isFlag(String attributeName) {
        return attributeName.startsWith("/");
    }

    public String pinnedKey() {
        return pinnedKey;
    }

    public String ignoredKey() {
        return ignoredKey;
    }

    /** Adds the flag to the values of a record that is being built. */
    public void store(Flag flag, Map<String, List<Value>> values) {
        if (flag != Flag.NEUTRAL) {
            values.put(storedName, List.of(new Value.Simple(storedName, flag)));
        }
    }

    /** The values of a record, with a flag that a steward has chosen for this end. */
    public Attributes flagged(Attributes values, Flag flag) {
        return values.with(storedName, List.of(new Value.Simple(storedName, flag).flagged(flag)));
    }

    /** The flag that the values of one record give this end. */
    public Flag flag(Attributes values) {
        List<Value> stored = values.get(storedName);
        return stored.isEmpty() ? Flag.NEUTRAL : stored.get(0).flag();
    }

    /** The flag that a relation's records give this end. */
    public Flag flag(List<SourceRecord> records, BinaryOperator<Flag> stronger) {
        Flag flag = null;
        for (SourceRecord record : records) {
            Flag own = flag(record.attributes());
            flag = flag == null ? own : stronger.apply(flag, own);
        }
        return flag == null ? Flag.NEUTRAL : flag;
    }
}
