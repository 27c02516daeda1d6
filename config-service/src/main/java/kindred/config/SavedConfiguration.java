package kindred.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.config.document.ElementIds;
import kindred.tenants.database.StoredJson;

/**
 * One version of a tenant's business configuration.
 *
 * @param updatedTime what the update guard compares: a whole second, which may run ahead of the clock
 * @param savedAt when the save really happened
 * @param tag names this version among all versions of all tenants
 */
public record SavedConfiguration(
        long version, String text, long updatedTime, long savedAt, String savedBy, String tag) {

    /** The tenant's own layer, as a new tree. */
    public ObjectNode document() {
        return StoredJson.object(text);
    }

    /** The document with inheritance resolved, as a new tree. */
    public ObjectNode resolved() {
        return ElementIds.resolve(document());
    }
}
