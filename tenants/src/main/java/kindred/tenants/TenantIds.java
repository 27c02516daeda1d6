package kindred.tenants;

import java.util.Set;
import java.util.regex.Pattern;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** What a tenant may be called. */
final class TenantIds {
    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9_-]{3,30}");
    /** Words that stand where {@code /reltio/{tenant}/tasks} and {@code /jobs/{tenant}/tasks} have the tenant. */
    private static final Set<String> ROUTE_WORDS = Set.of("api", "tenants", "status", "tools", "permissions", "export");

    private TenantIds() {}

    static boolean wellFormed(String id) {
        return FORM.matcher(id).matches();
    }

    static void checkNew(String id) {
        if (!wellFormed(id)) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER, "A tenant id is 3 to 30 characters from A-Z, a-z, 0-9, '_' and '-'");
        }
        if (ROUTE_WORDS.contains(id)) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER, "The tenant id '" + id + "' is reserved: it is part of other routes");
        }
    }

    static Refusal unknown(String id) {
        return new Refusal(
                ErrorCode.UNKNOWN_TENANT,
                wellFormed(id) ? "The tenant '" + id + "' does not exist" : "No tenant has such an id");
    }
}
