package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.engine.MatchDocument;
import kindred.engine.Outcome;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.learning.Clustering.Link;
import kindred.model.entity.RuleScore;
import kindred.model.tenant.MatchingSettings;

/**
 * What one row's arrival comes to. It tries its candidates, surest and then oldest first, and merges with the first that
 * the rules allow; the result starts over. A turn only reads the entities, and it holds for as long as no phrase that it
 * looked up gains, loses or changes a holder.
 */
final class Turn {
    static final int COLLISION_LIMIT = MatchingSettings.DEFAULTS.tokenCollisionsLimit();

    /** What turns are taken on. {@code secondFileStart} is that of {@link Deduplication.Options}. */
    record Board(TypeRules rules, Documents documents, Entities entities, PhraseIndex index, int secondFileStart) {}

    /** An entity that the result replaces, with the phrases that it holds. */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(int entity, long[] hashes) {}

    final List<Part> parts = new ArrayList<>();
    final List<long[]> lookedUp = new ArrayList<>(2);
    final List<Link> merges = new ArrayList<>();

    // Of the entity as it stands.
    final List<Link> reviews = new ArrayList<>();
    final List<Long> overCollisioned = new ArrayList<>();
    int[] rows;
    MatchDocument document;
    long[] hashes;

    private final Board board;

    Turn(Board board, Arrivals.Arrival arrival) {
        this.board = board;
        this.rows = new int[] {arrival.row()};
        this.document = arrival.document();
        this.hashes = arrival.hashes();
        play();
    }

    /** For an entity that is to search once more. */
    Turn(Board board, int entity) {
        this.board = board;
        this.rows = board.entities.rows(entity);
        this.document = board.entities.document(entity);
        this.hashes = board.documents.hashes(document);
        parts.add(new Part(entity, hashes));
        play();
    }

    private void play() {
        boolean merged;
        do {
            merged = search();
        } while (merged);
    }

    int entity() {
        return rows[0];
    }

    private boolean search() {
        lookedUp.add(hashes);
        reviews.clear();
        overCollisioned.clear();
        int partner = -1;
        Verdict best = Verdict.NONE;
        int[] candidates = candidates();
        MatchDocument[] theirs = new MatchDocument[candidates.length];
        for (int i = 0; i < theirs.length; i++) {
            theirs[i] = board.entities.document(candidates[i]);
        }
        boolean[] comparable = board.documents.comparable(theirs);
        for (int i = 0; i < candidates.length; i++) {
            int other = candidates[i];
            Verdict verdict =
                    comparable[i] && mayPair(other) ? board.rules.evaluate(document, theirs[i]) : Verdict.NONE;
            if (verdict.outcome() == Outcome.MERGE
                    && (partner < 0 || verdict.mergeCertainty() > best.mergeCertainty())
                    && board.documents.fit(rowsWith(other))) {
                partner = other;
                best = verdict;
                if (best.mergeCertainty() >= 1) {
                    break;
                }
            } else if (verdict.outcome() != Outcome.NONE && partner < 0) {
                reviews.add(link(other, verdict));
            }
        }
        if (partner >= 0) {
            merge(partner, best);
        }
        return partner >= 0;
    }

    /** The others that share a usable phrase, oldest first. */
    private int[] candidates() {
        if (board.index.lacksAll(hashes)) {
            return new int[0];
        }
        int[] found = new int[16];
        int count = 0;
        for (long hash : hashes) {
            int place = board.index.find(hash);
            int holders = board.index.count(place);
            if (holders >= COLLISION_LIMIT && holders - partsHolding(hash) >= COLLISION_LIMIT) {
                overCollisioned.add(hash);
                continue;
            }
            found = count + holders > found.length ? Arrays.copyOf(found, 2 * (count + holders)) : found;
            for (int i = 0; i < holders; i++) {
                found[count++] = board.index.holder(place, i);
            }
        }
        Arrays.sort(found, 0, count);
        int kept = 0;
        for (int i = 0, previous = -1; i < count; previous = found[i++]) {
            if (found[i] != previous && !isPart(found[i])) {
                found[kept++] = found[i];
            }
        }
        return Arrays.copyOf(found, kept);
    }

    private long partsHolding(long hash) {
        return parts.stream()
                .filter(part -> Arrays.binarySearch(part.hashes, hash) >= 0)
                .count();
    }

    private boolean isPart(int entity) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).entity == entity) {
                return true;
            }
        }
        return false;
    }

    /** In a link, an entity of several rows has some of each file. */
    private boolean mayPair(int other) {
        int start = board.secondFileStart;
        return start == 0 || rows.length > 1 || board.entities.size(other) > 1 || (entity() < start) != (other < start);
    }

    private int[] rowsWith(int other) {
        int[] theirs = board.entities.rows(other);
        int[] all = new int[rows.length + theirs.length];
        System.arraycopy(rows, 0, all, entity() < other ? 0 : theirs.length, rows.length);
        System.arraycopy(theirs, 0, all, entity() < other ? rows.length : 0, theirs.length);
        return all;
    }

    private void merge(int other, Verdict verdict) {
        MatchDocument theirs = board.entities.document(other);
        merges.add(link(other, verdict));
        parts.add(new Part(other, board.documents.hashes(theirs)));
        rows = rowsWith(other);
        document = board.documents.joined(document, theirs, rows);
        hashes = board.documents.hashes(document);
    }

    private Link link(int other, Verdict verdict) {
        Double probability = null;
        String[] groups = new String[verdict.hits().size()];
        for (int i = 0; i < groups.length; i++) {
            RuleScore score = verdict.hits().get(i).rule();
            Double relevance = score.relevance();
            groups[i] = score.uri();
            if (relevance != null && (probability == null || relevance > probability)) {
                probability = relevance;
            }
        }
        int size = board.entities.size(other);
        return entity() < other
                ? new Link(entity(), rows.length, other, size, probability, List.of(groups))
                : new Link(other, size, entity(), rows.length, probability, List.of(groups));
    }
}
