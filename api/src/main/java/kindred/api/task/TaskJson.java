package kindred.api.task;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import kindred.model.json.Json;
import kindred.pipeline.task.TaskReads;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import kindred.store.TaskStatus;

/** A task in the API's shape. */
public final class TaskJson {
    private TaskJson() {}

    /** The answer of a call that starts a task: an array of one. */
    public static ArrayNode started(String tenant, StoredTask task) {
        return Json.array().add(of(tenant, task));
    }

    public static ObjectNode of(String tenant, StoredTask task) {
        ObjectNode json = Json.object()
                .put("id", task.id().toString())
                .put("groupId", task.group().toString())
                .put("type", task.type())
                .put("name", task.name())
                .put("status", task.status().name())
                .put("createdTime", task.created().time())
                .put("createdBy", task.created().user())
                .put("updatedTime", task.updated().time())
                .put("updatedBy", task.updated().user());
        Optional.ofNullable(task.started()).ifPresent(time -> json.put("startTime", time));
        Optional.ofNullable(task.ended()).ifPresent(time -> json.put("endTime", time));
        Optional.ofNullable(task.error()).ifPresent(error -> json.put("error", error));
        task.parameters().forEach(json.putObject("parameters").put("tenantId", tenant)::put);
        json.set("currentState", state(task));
        return json.put("throughput", Math.round(task.throughput() * 10) / 10.0)
                .put("duration", duration(task.work().busyMillis()));
    }

    /** With links, under the server's address, to the results. */
    static ObjectNode of(String tenant, TaskReads.Shown shown, URI server) {
        ObjectNode json = of(tenant, shown.task());
        ObjectNode state = json.withObjectProperty("currentState");
        for (TaskFiles.File file : shown.results()) {
            String url = server.resolve("/jobs/" + tenant + "/tasks/" + file.task() + "/files/" + file.name())
                    .toString();
            state.withArrayProperty("exportUrls").add(url);
            state.withArrayProperty("files")
                    .addObject()
                    .put("name", file.name())
                    .put("url", url)
                    .put("size", file.size())
                    .put("expiresTime", file.expires());
        }
        return json;
    }

    private static ObjectNode state(StoredTask task) {
        ObjectNode state = ((ObjectNode) Json.read(task.work().state()))
                .put("numberOfProcessedObjects", task.work().processed());
        Long total = task.work().total();
        if (task.status() == TaskStatus.COMPLETED) {
            state.put("percentComplete", 100);
        } else if (total != null) {
            state.put("numberOfExpectedObjects", Math.max(total, task.work().processed()))
                    .put("percentComplete", Math.min(99, 100 * task.work().processed() / Math.max(1, total)));
        }
        task.remainingMillis().ifPresent(millis -> state.put("estimatedSecondsLeft", (millis + 999) / 1000));
        String name = task.status().name();
        return state.put(
                "status",
                task.status() == TaskStatus.PROCESSING
                        ? state.path("status").asText("Running")
                        : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
    }

    private static String duration(long millis) {
        Duration time = Duration.ofMillis(millis);
        return (time.toHours() > 0 ? time.toHours() + "h " : "")
                + (time.toMinutes() > 0 ? time.toMinutesPart() + "m " : "")
                + (millis / 1000 % 60) + "s";
    }
}
