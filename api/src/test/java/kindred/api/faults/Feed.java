package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A reader of a tenant's feed that keeps its place, and insists on sequence numbers without gaps. */
final class Feed {
    private final String tenant;
    private final List<Published> events = new ArrayList<>();

    Feed(String tenant) {
        this.tenant = tenant;
    }

    /** Every event so far. */
    List<Published> read(Replica replica) throws IOException, InterruptedException {
        JsonNode page;
        do {
            page = replica.get("/reltio/api/" + tenant + "/_events?max=5000&after=" + events.size());
            for (JsonNode event : page.path("events")) {
                JsonNode headers = event.path("headers");
                events.add(new Published(
                        headers.path("eventId").asText(),
                        headers.path("sourceObjectUri").asText(),
                        headers.path("objectVersion").asLong(),
                        event.path("body")));
                assertThat(event.path("sequence").asInt())
                        .as("the sequence number")
                        .isEqualTo(events.size());
            }
        } while (page.has("more"));
        return List.copyOf(events);
    }
}
