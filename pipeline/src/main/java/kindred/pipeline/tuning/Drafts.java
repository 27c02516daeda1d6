package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import kindred.pipeline.Tenant;

/** Compiles configurations that are not saved. */
public interface Drafts {
    /** The tenant as it would be if the document were saved now. Refuses it as a save would. */
    Tenant compile(String tenant, JsonNode document);
}
