package kindred.api.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.json.Json;

/**
 * What resources share.
 *
 * <p>JAX-RS picks a class by its class-level path and looks no further, but it does pool classes whose paths are
 * identical. So every resource under a tenant is annotated {@code @Path(Routes.TENANT)}, exactly, and puts the rest of
 * each path on its methods. Resources declare no {@code @Consumes}: bodies are read whatever their type.
 */
public final class Routes {
    public static final String TENANT = "/reltio/api/{tenant}";
    public static final String JOBS = "/jobs";
    /** The reconciliation service. What follows holds a secret, and must reach no log, metric or message. */
    public static final String RECONCILE = "/reconcile/";

    private Routes() {}

    /** The answer of a call that has nothing else to say. */
    public static ObjectNode success() {
        return Json.object().put("status", "success");
    }
}
