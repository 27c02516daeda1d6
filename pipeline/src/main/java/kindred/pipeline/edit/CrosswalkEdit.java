package kindred.pipeline.edit;

import static java.util.Objects.requireNonNull;

import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/** A change to one crosswalk of an entity or a relation. */
public sealed interface CrosswalkEdit {
    /** The dates that a client may set. */
    enum Date {
        CREATE,
        UPDATE,
        DELETE
    }

    /** Gives it another value, in the same source and table. */
    record Rename(String value) implements CrosswalkEdit {
        CrosswalkKey of(CrosswalkKey old) {
            return new CrosswalkKey(old.source(), old.table(), value);
        }
    }

    /** Null clears the delete date; the others cannot be cleared. */
    record Redate(Date date, @Nullable Long time) implements CrosswalkEdit {
        public Redate {
            if (time == null && date != Date.DELETE) {
                throw new Refusal(ErrorCode.BAD_PARAMETER, "$.value: is required; only deleteDate can be cleared");
            }
        }

        Crosswalk of(Crosswalk old) {
            return new Crosswalk(
                    old.key(),
                    old.url(),
                    old.dataProvider(),
                    date == Date.CREATE ? requireNonNull(time) : old.createDate(),
                    date == Date.UPDATE ? requireNonNull(time) : old.updateDate(),
                    old.loadDate(),
                    old.publishDate(),
                    date == Date.DELETE ? time : old.deleteDate());
        }
    }

    /** Removes it with its values, and the object with its last crosswalk. */
    record Remove() implements CrosswalkEdit {}
}
