package kindred.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import kindred.files.Faults;
import kindred.learning.Progress;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** One import, seen from the client: the upload, the task, and the matching that follows. */
record RemoteImport(Connection server, String tenant, Progress progress) {
    private static final int PART_BYTES = 16 << 20;
    private static final Duration POLL = Duration.ofMillis(300);
    private static final Duration STALL = Duration.ofMinutes(1);

    /** Makes the tenant unless it exists, and says whether it did. Only the operator can. */
    boolean createTenant() {
        try {
            server.send("GET", statusPath(), new byte[0]);
            return false;
        } catch (Refusal refusal) {
            if (refusal.code() != ErrorCode.UNKNOWN_TENANT) {
                throw refusal;
            }
            server.send("PUT", "/reltio/tenants/" + Connection.encoded(tenant), "{}".getBytes(UTF_8));
            return true;
        }
    }

    /** Returns the task's path. */
    String upload(Path file, Map<String, String> options) throws IOException {
        long size = Files.size(file);
        String imports = "/reltio/api/" + Connection.encoded(tenant) + "/imports";
        String query = options.entrySet().stream()
                .map(option -> "&" + option.getKey() + "=" + Connection.encoded(option.getValue()))
                .collect(Collectors.joining());
        try (InputStream in = Files.newInputStream(file)) {
            progress.at("Sending", 0);
            String id = server.send("POST", imports + "?size=" + size + query, in.readNBytes(PART_BYTES))
                    .path(0)
                    .path("id")
                    .asText();
            for (long offset = PART_BYTES; offset < size; offset += PART_BYTES) {
                progress.at("Sending", (double) offset / size);
                server.insist(
                        "PUT",
                        imports + "/" + Connection.encoded(id) + "/file?offset=" + offset,
                        in.readNBytes(PART_BYTES));
            }
            return "/jobs/" + Connection.encoded(tenant) + "/tasks/" + Connection.encoded(id);
        }
    }

    /** The task, once it has ended in whatever way. */
    JsonNode follow(String path) {
        while (true) {
            JsonNode task = server.get(path);
            if (task.has("endTime")) {
                return task;
            }
            progress.at(
                    task.at("/currentState/status").asText(),
                    task.at("/currentState/percentComplete").asDouble() / 100);
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Refuses a task that failed, was stopped or stored no row. */
    static void requireLoaded(JsonNode task) {
        String status = task.path("status").asText();
        if (!status.equals("COMPLETED") || task.at("/currentState/loaded").asLong() == 0) {
            throw Faults.file(task.path("error")
                    .asText(status.equals("CANCELED") ? "The import was stopped" : "Every row was rejected"));
        }
    }

    /** The tenant's status with its counts, once the match queue is empty or other writers keep it from shrinking. */
    JsonNode settle(long loaded) {
        drain("matchingQueueSize", "Matching", loaded);
        return server.get(statusPath() + "?counts=true");
    }

    /** Waits likewise until the rows can be found, by their tokens and by their values. */
    void awaitIndexes(long loaded) {
        drain("matchingQueueSize", "Making tokens", loaded);
        drain("eventsQueueSize", "Indexing", loaded);
    }

    private void drain(String queue, String stage, long loaded) {
        long least = Long.MAX_VALUE;
        long deadline = 0;
        while (true) {
            long waiting = server.get(statusPath()).path(queue).asLong();
            if (waiting < least) {
                least = waiting;
                deadline = System.nanoTime() + STALL.toNanos();
            }
            if (waiting == 0 || System.nanoTime() - deadline > 0) {
                return;
            }
            progress.at(stage, Math.max(0, 1 - (double) waiting / Math.max(1, loaded)));
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private String statusPath() {
        return "/reltio/status/tenant/" + Connection.encoded(tenant);
    }
}
