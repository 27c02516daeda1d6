package kindred.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A link that signs in to the console as a client of the example tenant. The secret is in the fragment, which browsers
 * send to no server. Each run ends the client of the run before, and so its link.
 */
final class ConsoleLink {
    private static final String CLIENTS = "/reltio/tenants/" + Demo.TENANT + "/clients";
    private static final String NAME = "Demo steward";

    private ConsoleLink() {}

    static String issue(ApiClient api, String url) {
        for (JsonNode earlier : api.get(CLIENTS)) {
            if (earlier.path("name").asText().equals(NAME)) {
                api.send("DELETE", CLIENTS + "/" + earlier.path("clientId").asText(), "");
            }
        }
        JsonNode client = api.send("POST", CLIENTS, "{\"name\":\"" + NAME + "\",\"roles\":[\"admin\"]}");
        return "%s/console/%s/review#client=%s&secret=%s"
                .formatted(
                        url,
                        Demo.TENANT,
                        client.path("clientId").asText(),
                        client.path("clientSecret").asText());
    }
}
