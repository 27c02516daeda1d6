package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import kindred.model.json.Json;

/** Posts as the manual tells clients to: again after a 503 or a lost connection. Any other failure is the server's fault. */
final class HttpDoor implements Door {
    enum Kind {
        UNAVAILABLE,
        UNANSWERED
    }

    record Setback(Replica replica, Kind kind) {}

    private static final int CONTENDED = 2008;

    private final Cluster cluster;
    private final int caller;
    private final String path;
    private final String token;
    private final Queue<Setback> setbacks = new ConcurrentLinkedQueue<>();
    private Optional<Replica> calling = Optional.empty();

    HttpDoor(Cluster cluster, int caller, String tenant, String token) {
        this.cluster = cluster;
        this.caller = caller;
        this.path = "/reltio/api/" + tenant + "/entities?returnObjects=false";
        this.token = token;
    }

    @Override
    public void write(List<Posting> batch) {
        Patience.await("a write to be acknowledged").until(() -> attempt(batch));
    }

    List<Setback> setbacks() {
        return List.copyOf(setbacks);
    }

    synchronized boolean isCalling(Replica replica) {
        return calling.equals(Optional.of(replica));
    }

    private boolean attempt(List<Posting> batch) throws InterruptedException {
        Replica replica = begin();
        HttpResponse<String> answer;
        try {
            answer = replica.send("POST", path, token, Posting.body(batch));
        } catch (IOException lost) {
            setbacks.add(new Setback(replica, Kind.UNANSWERED));
            return false;
        } finally {
            end();
        }
        assertThat(answer.statusCode())
                .as("%s answered %s", replica, answer.body())
                .isIn(200, 503);
        if (answer.statusCode() == 503) {
            assertThat(answer.headers().firstValue("Retry-After")).isPresent();
            // Writers may lose races without any fault.
            if (Json.read(answer.body()).path("errorCode").asInt() != CONTENDED) {
                setbacks.add(new Setback(replica, Kind.UNAVAILABLE));
            }
            return false;
        }
        assertThat(Json.read(answer.body()))
                .hasSameSizeAs(batch)
                .allMatch(item -> item.path("successful").asBoolean());
        return true;
    }

    private synchronized Replica begin() {
        calling = Optional.of(cluster.route(caller));
        return calling.get();
    }

    private synchronized void end() {
        calling = Optional.empty();
    }
}
