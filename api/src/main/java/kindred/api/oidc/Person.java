package kindred.api.oidc;

import java.util.Map;
import java.util.Set;
import kindred.tenants.client.ClientRole;

/** Whom a token of the issuer stands for, with the roles in each tenant where there is one. */
public record Person(String name, boolean operator, Map<String, Set<ClientRole>> roles) {}
