package kindred.pipeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.engine.RuleBook;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.CrosswalkKey;
import kindred.model.tenant.AmbiguousMatches;
import kindred.model.tenant.LookupStrategy;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchStrategy;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.model.tenant.StreamingSettings;
import kindred.model.tenant.TenantSettings;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.EventFeed;
import kindred.pipeline.feed.Message;
import kindred.pipeline.feed.Page;
import kindred.pipeline.feed.TopicCursors;
import kindred.pipeline.ingest.Ingest;
import kindred.pipeline.ingest.IngestOptions;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.match.RuleMonitor;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.read.ReviewQueue;
import kindred.pipeline.steward.Marking;
import kindred.store.Mark;
import kindred.store.Pairs;
import kindred.store.Session;
import kindred.store.Store;
import kindred.tokenizers.MatchClasses;

/** One tenant on a real database, whose matcher runs only when a test says so. */
public final class Bench implements Tenants {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Store STORE = new Store(Database.POOL);

    public final Transactions transactions = new Transactions(STORE, Clock.systemUTC());
    public final RuleMonitor monitor = new RuleMonitor(this);
    private final String schema = "bench_" + COUNT.incrementAndGet();
    private final List<Tenant> versions = new ArrayList<>();
    private TenantSettings settings;
    private long eventsSeen;

    public Bench(Model model) {
        this(model, TenantSettings.DEFAULTS);
    }

    public Bench(Model model, TenantSettings settings) {
        this.settings = settings;
        STORE.create(schema);
        configure(model);
    }

    public static TenantSettings settings(
            MatchStrategy strategy,
            int collisionLimit,
            int maxCrosswalks,
            MarkRemoval notMatchRemoval,
            boolean autoBypass) {
        return new TenantSettings(
                new MatchingSettings(
                        strategy,
                        LookupStrategy.LOOKUP_CODE,
                        false,
                        false,
                        true,
                        collisionLimit,
                        autoBypass,
                        notMatchRemoval,
                        MarkRemoval.NONE),
                new SizeLimits(200, maxCrosswalks, 10_240, 20_000),
                StreamingSettings.DEFAULTS);
    }

    public static TenantSettings holdingAmbiguous() {
        return new TenantSettings(
                new MatchingSettings(
                        MatchStrategy.INCREMENTAL_V2,
                        LookupStrategy.LOOKUP_CODE,
                        false,
                        false,
                        true,
                        300,
                        false,
                        MarkRemoval.NONE,
                        MarkRemoval.NONE,
                        AmbiguousMatches.REVIEW),
                SizeLimits.DEFAULTS,
                StreamingSettings.DEFAULTS);
    }

    public static TenantSettings limits(int collisionLimit, int maxCrosswalks) {
        return settings(MatchStrategy.INCREMENTAL_V2, collisionLimit, maxCrosswalks, MarkRemoval.NONE, false);
    }

    public static TenantSettings strategy(MatchStrategy strategy) {
        return settings(strategy, 300, 200, MarkRemoval.NONE, false);
    }

    public void configure(Model model) {
        configure(model.json());
    }

    public synchronized void configure(ObjectNode document) {
        versions.add(draft(document));
    }

    /** The tenant under a next version that is not saved. */
    public synchronized Tenant draft(ObjectNode document) {
        Problems problems = new Problems();
        BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);
        RuleBook rules = RuleBook.compile(
                configuration,
                settings.matching(),
                Lookups.NONE,
                Dictionaries.BUILT_IN,
                MatchClasses.builtIn(),
                problems);
        assertThat(problems.errors()).isEmpty();
        return new Tenant(schema, schema, settings, versions.size() + 1, configuration, Lookups.NONE, rules);
    }

    /** Changes the event options, as a save of the physical configuration does. */
    public Bench stream(StreamingSettings streaming) {
        synchronized (this) {
            settings = new TenantSettings(settings.matching(), settings.limits(), streaming);
            versions.replaceAll(old -> new Tenant(
                    schema,
                    schema,
                    settings,
                    old.configurationVersion(),
                    old.configuration(),
                    old.lookups(),
                    old.rules()));
        }
        new TopicCursors(this, transactions).align(tenant());
        return this;
    }

    public synchronized Tenant tenant() {
        return versions.get(versions.size() - 1);
    }

    public List<Item<Entity>> attempt(IngestOptions options, List<Post> posts) {
        return new Ingest(transactions)
                .post(
                        tenant(),
                        "loader",
                        posts.stream()
                                .map(post ->
                                        Item.attempt(() -> tenant().parser().parse(post.json())))
                                .toList(),
                        options);
    }

    /** Posts records that must all be accepted, without matching them. */
    public List<Entity> post(List<Post> posts) {
        List<Item<Entity>> items = attempt(IngestOptions.FULL_OVERRIDE, posts);
        assertThat(items).allMatch(item -> item instanceof Item.Accepted);
        return Item.accepted(items);
    }

    public ObjectId post(Post post) {
        return post(List.of(post)).get(0).id();
    }

    public Bench load(Post... posts) {
        post(List.of(posts));
        return settle();
    }

    public ErrorCode refusal(Post post) {
        return ((Item.Refused<Entity>)
                        attempt(IngestOptions.FULL_OVERRIDE, List.of(post)).get(0))
                .refusal()
                .code();
    }

    public Matcher matcher(int batchSize) {
        return new Matcher(this, transactions, monitor, 2, batchSize);
    }

    public Bench settle() {
        return settle(1000);
    }

    public Bench settle(int batchSize) {
        try (Matcher matcher = matcher(batchSize)) {
            int batches = 0;
            for (List<String> types = queued(); !types.isEmpty(); types = queued()) {
                types.forEach(type -> matcher.matchBatch(tenant(), type));
                assertThat(batches++).as("matching comes to rest").isLessThan(5000);
            }
        }
        return this;
    }

    public List<String> queued() {
        return read(session -> session.queue().types());
    }

    public <T> T read(Function<Session, T> work) {
        return transactions.read(tenant(), work);
    }

    public Optional<Profile> find(String key) {
        return new EntityReads(transactions).byCrosswalk(tenant(), new CrosswalkKey("CRM", "", key));
    }

    public Entity entity(String key) {
        return find(key).orElseThrow().entity();
    }

    public ObjectId id(String key) {
        return entity(key).id();
    }

    /** The texts at a path such as {@code Address.City}. */
    public List<String> values(String key, String path) {
        List<Map<String, List<ProfileValue>>> level =
                List.of(find(key).orElseThrow().attributes());
        List<ProfileValue> values = List.of();
        for (String name : path.split("\\.", -1)) {
            values = level.stream()
                    .flatMap(attributes -> attributes.getOrDefault(name, List.of()).stream())
                    .toList();
            level = values.stream()
                    .flatMap(value -> value instanceof ProfileValue.Nested nested
                            ? Stream.of(nested.attributes())
                            : Stream.empty())
                    .toList();
        }
        return values.stream()
                .map(value -> ((ProfileValue.Simple) value).text())
                .toList();
    }

    /** The entities that hold these keys, each written as its keys joined by {@code +}. */
    public Set<String> entities(String... keys) {
        return Arrays.stream(keys).map(this::entity).map(Bench::name).collect(Collectors.toSet());
    }

    public static String name(Entity entity) {
        return entity.records().stream()
                .map(record -> record.key().value())
                .sorted()
                .collect(Collectors.joining("+"));
    }

    /** The review queue, each pair written as {@code a+b~c}. */
    public Set<String> review() {
        ReviewQueue.Page page = new ReviewQueue(transactions)
                .page(tenant(), Pairs.Filter.ofType("Person"), Pairs.Position.START, 100_000, true);
        return page.pairs().stream()
                .map(pair -> Stream.of(pair.key().first(), pair.key().second())
                        .map(id -> {
                            Entity side = page.entities().get(id).entity();
                            assertThat(side.id())
                                    .as("a pair names entities, not losers")
                                    .isEqualTo(id);
                            return name(side);
                        })
                        .sorted()
                        .collect(Collectors.joining("~")))
                .collect(Collectors.toSet());
    }

    /** The events since the last call. */
    public List<Message> events() {
        List<Message> messages = new ArrayList<>();
        Page page;
        do {
            page = new EventFeed(this, transactions).after(tenant(), eventsSeen, 10_000);
            messages.addAll(page.messages());
            eventsSeen = page.next();
        } while (page.more());
        return messages;
    }

    public List<String> eventTypes() {
        return events().stream()
                .map(message -> message.headers().get("eventType"))
                .toList();
    }

    public void notAMatch(String one, String other) {
        new Marking(transactions).set(tenant(), "steward", id(one), id(other), Mark.Kind.NOT_A_MATCH);
    }

    public void sql(String command) {
        try (Connection connection = Database.POOL.getConnection();
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute(command.replace("{t}", schema));
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public List<String> ids() {
        return List.of(schema);
    }

    @Override
    public Tenant get(String id) {
        return tenant();
    }

    @Override
    public Tenant fresh(String id) {
        return tenant();
    }

    @Override
    public synchronized Tenant at(String id, long configurationVersion) {
        return versions.get((int) configurationVersion - 1);
    }

    @Override
    public Optional<Tenant> asOf(String id, long time) {
        return Optional.of(tenant());
    }

    @Override
    public synchronized void bypass(String id, String groupUri) {
        Tenant now = tenant();
        versions.set(
                versions.size() - 1,
                new Tenant(
                        id,
                        schema,
                        settings,
                        now.configurationVersion(),
                        now.configuration(),
                        now.lookups(),
                        now.rules().withBypassed(Set.of(groupUri))));
    }
}
