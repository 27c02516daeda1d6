package kindred.events.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.EntityInput;
import kindred.model.input.EntityParser;
import kindred.model.input.RelationInput;
import kindred.model.input.RelationParser;
import kindred.model.tenant.SizeLimits;
import kindred.model.work.Parallel;
import kindred.pipeline.Change;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Ingest;
import kindred.pipeline.ingest.IngestOptions;
import kindred.pipeline.ingest.RelationIngest;
import kindred.pipeline.work.Failures;
import kindred.store.Conflict;
import kindred.store.StoreFailure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stores a batch together with its partition's position, or nothing of it. A batch in which anything is refused is
 * rolled back, and comes again without that once Kafka has the dead letters. So the position never passes an object
 * that is in neither place, and no lock is held while Kafka answers.
 */
final class BatchWriter<T> {
    private static final Logger LOG = LoggerFactory.getLogger(BatchWriter.class);

    /** The batch has committed only if nothing is refused. */
    record Outcome(int stored, List<DeadLetters.Letter> refused) {}

    private record Input<T>(Posting posting, Item<T> item) {}

    /** Ends a transaction without a commit. With a cause, the records themselves made it fail. */
    private static final class Undone extends RuntimeException {
        private final transient List<DeadLetters.Letter> refused;

        Undone(List<DeadLetters.Letter> refused, @Nullable Throwable cause) {
            super(null, cause, false, false);
            this.refused = refused;
        }
    }

    private final Transactions transactions;
    private final Tenant tenant;
    private final String stream;
    private final Batch batch;
    private final BiFunction<Change, List<Item<T>>, List<? extends Item<?>>> post;

    private BatchWriter(
            Transactions transactions,
            Tenant tenant,
            String stream,
            Batch batch,
            BiFunction<Change, List<Item<T>>, List<? extends Item<?>>> post) {
        this.transactions = transactions;
        this.tenant = tenant;
        this.stream = stream;
        this.batch = batch;
        this.post = post;
    }

    static Outcome write(Transactions transactions, Tenant tenant, String stream, Batch batch) {
        IngestOptions options = Option.forIngest(batch.form().options());
        boolean keepUris = batch.form().options().contains(Option.PRESERVE_URIS);
        SizeLimits limits = tenant.settings().limits();
        if (batch.form().relations()) {
            return new BatchWriter<RelationInput>(
                            transactions,
                            tenant,
                            stream,
                            batch,
                            (change, items) -> RelationIngest.post(change, items, options))
                    .write(new RelationParser(tenant.configuration(), tenant.lookups(), limits, keepUris)::parse);
        }
        return new BatchWriter<EntityInput>(
                        transactions, tenant, stream, batch, (change, items) -> Ingest.post(change, items, options))
                .write(new EntityParser(tenant.configuration(), tenant.lookups(), limits, keepUris)::parse);
    }

    private Outcome write(Function<JsonNode, T> parser) {
        List<Input<T>> inputs = Parallel.map(batch.postings(), posting -> new Input<>(posting, parse(posting, parser)));
        List<DeadLetters.Letter> unreadable =
                refused(inputs, inputs.stream().map(Input::item).toList());
        if (!unreadable.isEmpty()) {
            return new Outcome(0, unreadable);
        }
        try {
            return new Outcome(attempt(inputs, true), List.of());
        } catch (Undone undone) {
            return new Outcome(0, undone.getCause() == null ? undone.refused : List.of(culprit(inputs)));
        }
    }

    private Item<T> parse(Posting posting, Function<JsonNode, T> parser) {
        try {
            return posting.json().then(parser);
        } catch (RuntimeException | StackOverflowError failure) {
            return new Item.Refused<>(unexpected(posting, failure));
        }
    }

    private int attempt(List<Input<T>> inputs, boolean commit) {
        return transactions.write(tenant, KafkaIngest.USER, change -> {

            // A reader that has lost its partition may not know it yet, so two may come with the same messages.
            long position = change.session().streamPositions().hold(stream, batch.start());
            List<Input<T>> fresh = inputs.stream()
                    .filter(input -> input.posting.message().offset() >= position)
                    .toList();
            List<DeadLetters.Letter> refused = refused(fresh, apply(change, fresh, Math.max(position, batch.end())));
            if (!commit || !refused.isEmpty()) {
                throw new Undone(refused, null);
            }
            return fresh.size();
        });
    }

    private List<? extends Item<?>> apply(Change change, List<Input<T>> inputs, long position) {
        try {
            List<? extends Item<?>> items =
                    post.apply(change, inputs.stream().map(Input::item).toList());
            change.flush();
            // Last, since commands that were put off go with it, and their failure is the records' too.
            change.session().streamPositions().move(stream, position);
            return items;
        } catch (RuntimeException | StackOverflowError failure) {
            if (!inputs.isEmpty() && blamesRecords(failure)) {
                throw new Undone(List.of(), failure);
            }
            throw failure;
        }
    }

    /** The object that ends the shortest start of the batch that fails. */
    private DeadLetters.Letter culprit(List<Input<T>> inputs) {
        int sound = 0;
        int failing = inputs.size();
        while (failing - sound > 1) {
            int middle = (sound + failing) / 2;
            if (failureOf(inputs.subList(0, middle)).isPresent()) {
                failing = middle;
            } else {
                sound = middle;
            }
        }
        Throwable failure = failureOf(inputs.subList(0, failing))
                .orElseThrow(() -> new Refusal(ErrorCode.UNAVAILABLE, "A batch failed, but none of its objects does"));
        Posting posting = inputs.get(failing - 1).posting;
        return new DeadLetters.Letter(
                posting, failure instanceof Refusal refusal ? refusal : unexpected(posting, failure));
    }

    private Optional<Throwable> failureOf(List<Input<T>> inputs) {
        try {
            attempt(inputs, false);
            throw new IllegalStateException("A rehearsal has committed");
        } catch (Undone undone) {
            return Optional.ofNullable(undone.getCause());
        }
    }

    private List<DeadLetters.Letter> refused(List<Input<T>> inputs, List<? extends Item<?>> items) {
        List<DeadLetters.Letter> letters = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Item.Refused<?> item) {
                if (!blamesRecords(item.refusal())) {
                    throw item.refusal();
                }
                letters.add(new DeadLetters.Letter(inputs.get(i).posting, item.refusal()));
            }
        }
        return letters;
    }

    /** Whatever else the database says, be it a missing privilege, is for the operator to mend while messages wait. */
    private static boolean blamesRecords(Throwable failure) {
        if (failure instanceof StoreFailure store) {
            return store.causedByData();
        }
        if (failure instanceof Refusal refusal) {
            return refusal.retryAfter().isEmpty() && !Failures.tenantGone(refusal);
        }
        return !(failure instanceof Conflict);
    }

    private static Refusal unexpected(Posting posting, Throwable failure) {
        LOG.error(
                "An object at offset {} of {}-{} cannot be stored: {}",
                posting.message().offset(),
                posting.message().topic(),
                posting.message().partition(),
                Failures.describe(failure));
        return new Refusal(
                ErrorCode.INTERNAL, "The object cannot be stored; the server's log says why, under its offset");
    }
}
