package kindred.pipeline.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.RowFile;
import kindred.files.mapping.LearningColumns;
import kindred.files.mapping.ResolvedMapping;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.TaskReads;
import kindred.pipeline.task.Tasks;
import kindred.store.StoredTask;
import kindred.store.TaskFiles;
import org.jspecify.annotations.Nullable;

/** Starts imports, takes their files part by part, and shows beforehand how a file would be read. */
public final class Imports {
    private static final long MOST_BYTES = 1L << 30;

    private final Transactions transactions;
    private final Tasks tasks;
    private final TenantConfigurations configurations;

    /** The resolution is absent where there is no configuration to map to, and {@code fault} says why if there is one. */
    public record Preview(
            Survey survey,
            @Nullable ResolvedMapping resolution,
            @Nullable String fault) {}

    public Imports(Transactions transactions, Tasks tasks, TenantConfigurations configurations) {
        this.transactions = transactions;
        this.tasks = tasks;
        this.configurations = configurations;
    }

    /** {@code start} is the whole file, whose header is then checked at once, or the first of its {@code size} bytes. */
    public StoredTask start(Tenant tenant, String user, ImportRequest request, byte[] start, long size) {
        if (size < start.length || size > MOST_BYTES) {
            throw Faults.option(
                    size > MOST_BYTES
                            ? "The file is larger than 1 GB; gzip it, or split it"
                            : "The body is larger than the size that was given for the file");
        }
        Optional<ObjectNode> document = configurations.document(tenant.id());
        if (document.isEmpty() && !request.learns()) {
            throw ImportRequest.noConfiguration();
        }
        if (size == start.length) {
            check(tenant, request, document, start);
        }
        Map<String, String> parameters = new HashMap<>(request.options());
        parameters.put(ImportTask.SIZE, Long.toString(size));
        return tasks.start(
                tenant,
                user,
                ImportTask.TYPE,
                parameters,
                Map.of(
                        ImportTask.UPLOAD, new ByteArrayInputStream(start),
                        ImportTask.MAPPING,
                                new ByteArrayInputStream(
                                        Json.write(request.mapping().toJson()))));
    }

    /** Adds the next part, and returns how many bytes have arrived. A part that is sent twice counts once. */
    public long append(Tenant tenant, String user, UUID id, long offset, byte[] part) {
        return transactions.keepBooks(tenant, session -> {
            StoredTask task = session.tasks()
                    .lock(id)
                    .filter(found -> found.type().equals(ImportTask.TYPE))
                    .orElseThrow(() -> TaskReads.missing(id.toString()));
            if (!task.created().user().equals(user)) {
                throw new Refusal(ErrorCode.FORBIDDEN, "Only the client that started an import may add to its file");
            }
            long size = Long.parseLong(task.parameters().getOrDefault(ImportTask.SIZE, "0"));
            boolean whole = task.work().checkpoint().containsKey(ImportTask.PHASE);
            if (task.status().finished() && !whole) {
                throw Faults.option("The import has finished as " + task.status());
            }
            long received = whole
                    ? size
                    : session.taskFiles().of(List.of(id)).stream()
                            .filter(file -> file.name().equals(ImportTask.UPLOAD))
                            .mapToLong(TaskFiles.File::size)
                            .sum();
            if (offset < 0 || offset > received || offset + part.length > size) {
                throw Faults.option("Of the file's " + size + " bytes " + received
                        + " have arrived; send the rest from that offset");
            }
            if (offset + part.length > received) {
                session.taskFiles()
                        .append(
                                id,
                                ImportTask.UPLOAD,
                                null,
                                Arrays.copyOfRange(part, (int) (received - offset), part.length));
            }
            return Math.max(received, offset + part.length);
        });
    }

    /** Stores nothing. */
    public Preview preview(Tenant tenant, ImportRequest request, byte[] content) {
        try (LocalFile local = LocalFile.of(new ByteArrayInputStream(content))) {
            Survey survey = Survey.of(RowFile.open(local.path(), request.reading()), request.reading(), () -> {});
            Optional<ObjectNode> document = request.learns() ? Optional.empty() : configurations.document(tenant.id());
            try {
                return new Preview(
                        survey,
                        document.map(json -> ResolvedMapping.of(
                                        request.mapping(), survey.file(), survey.dates(), json, tenant.configuration()))
                                .orElse(null),
                        null);
            } catch (Refusal unmappable) {
                return new Preview(survey, null, unmappable.detail());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void check(Tenant tenant, ImportRequest request, Optional<ObjectNode> document, byte[] content) {
        try (LocalFile local = LocalFile.of(new ByteArrayInputStream(content))) {
            RowFile file = RowFile.open(local.path(), request.reading());
            List<DateSurvey> unread = DateSurvey.of(file.columns(), request.reading());
            if (request.learns()) {
                request.mustLearn(document, local.digest());
                if (new LearningColumns(request.mapping(), file.columns(), unread)
                        .names()
                        .isEmpty()) {
                    throw Faults.file("The file has no column to learn from");
                }
            } else {
                ResolvedMapping.of(request.mapping(), file, unread, document.orElseThrow(), tenant.configuration());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
