package kindred.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** One transaction on one tenant's tables. Not thread-safe. */
public final class Session {
    private final Sql sql;
    private final Ids ids;

    private final TokenCache cache;
    private final Map<String, TypeTokens> tokensByType = new TreeMap<>();

    Session(Sql sql, TokenCache cache) {
        this.sql = sql;
        this.cache = cache;
        this.ids = new Ids(sql);
    }

    public Ids ids() {
        return ids;
    }

    public Locks locks() {
        return new Locks(sql);
    }

    public Crosswalks crosswalks() {
        return new Crosswalks(sql);
    }

    public Entities entities() {
        return new Entities(sql);
    }

    public Census census() {
        return new Census(sql);
    }

    public Scans scans() {
        return new Scans(sql);
    }

    public History history() {
        return new History(sql);
    }

    public Relations relations() {
        return new Relations(sql);
    }

    public MatchQueue queue() {
        return new MatchQueue(sql);
    }

    public TokenIndex tokens() {
        writeTokens();
        return new TokenIndex(sql);
    }

    /** For a transaction that holds the type's merge lock from now until it ends. */
    public TypeTokens tokens(String type) {
        return tokensByType.computeIfAbsent(type, first -> new TypeTokens(sql, type, cache));
    }

    void writeTokens() {
        tokensByType.values().forEach(TypeTokens::write);
    }

    public MatchCounts matchCounts() {
        return new MatchCounts(sql);
    }

    public TokenBases tokenBases() {
        return new TokenBases(sql);
    }

    public Pairs pairs() {
        return new Pairs(sql);
    }

    public TaskTable tasks() {
        return new TaskTable(sql);
    }

    public TaskFiles taskFiles() {
        return new TaskFiles(sql);
    }

    public Marks marks() {
        return new Marks(sql);
    }

    public Activities activities() {
        return new Activities(sql, ids);
    }

    public Commits commits() {
        return new Commits(sql);
    }

    public VersionLog versionLog() {
        return new VersionLog(sql);
    }

    /** Runs reads whose size nobody can tell beforehand; empty if they come to more than so many bytes. */
    public <T> Optional<T> readAtMost(long bytes, Supplier<T> reading) {
        return sql.readAtMost(bytes, reading);
    }

    public Eraser eraser() {
        return new Eraser(sql);
    }

    public SearchIndex search() {
        return new SearchIndex(sql);
    }

    public MatchValues matchValues() {
        return new MatchValues(sql);
    }

    public StreamPositions streamPositions() {
        return new StreamPositions(sql);
    }

    Map<String, Standing> standings(List<String> schemas) {
        return Standing.read(schemas, sql);
    }

    public Outbox outbox() {
        return new Outbox(sql, ids);
    }

    /** Stores new versions, oldest first. The caller holds the row lock of every entity among them that existed. */
    public void save(List<EntityVersion> entities, List<RelationVersion> relations) {
        if (!entities.isEmpty() || !relations.isEmpty()) {
            new VersionWriter(sql, ids).write(entities, relations);
        }
    }
}
