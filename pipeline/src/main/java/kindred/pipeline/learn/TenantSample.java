package kindred.pipeline.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.learning.Decision;
import kindred.learning.Progress;
import kindred.learning.Sample;
import kindred.learning.Table;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.pipeline.task.Chunk;
import kindred.store.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Turns entities back into rows, one for each contributor, so that what rules have merged is learned afresh. Only
 * stewards' merges and marks are taken as true. Of several values of an attribute, a row has the first.
 */
final class TenantSample {
    private static final int BATCH = 500;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_PARTNERS = 5_000;
    private static final int LONGEST_VALUE = 1_000;
    private static final long MOST_BYTES = 100_000_000;
    private static final int BYTES_PER_TEXT = 48;

    private final Chunk chunk;
    private final EntityType type;
    private final List<String> wanted;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<@Nullable String[]> rows = new ArrayList<>();
    private final List<Integer> drawnWith = new ArrayList<>();
    private final Map<ObjectId, Integer> rowOf = new HashMap<>();
    private final List<Decision> decisions = new ArrayList<>();
    private long bytes;

    TenantSample(Chunk chunk, EntityType type) {
        this.chunk = chunk;
        this.type = type;
        this.wanted = chunk.list(Learn.ATTRIBUTES);
    }

    Sample load(List<ObjectId> drawn, long entities, Progress progress) {
        int taken = 0;
        List<Mark> marks = new ArrayList<>();
        for (int from = 0; from < drawn.size() && hasRoom(MOST_PARTNERS); from += BATCH) {
            progress.at("Loading the sample", 0);
            List<ObjectId> contributors = new ArrayList<>();
            for (Profile profile : profiles(drawn.subList(from, Math.min(drawn.size(), from + BATCH)))) {
                if (hasRoom(MOST_PARTNERS) && add(profile, taken)) {
                    taken++;
                    contributors.addAll(profile.entity().contributorIds());
                }
            }
            marks.addAll(chunk.change().session().marks().of(contributors));
        }
        addMarks(marks);
        if (rows.size() < 2) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "There is nothing to learn from: the type " + type.name() + " has fewer than two records");
        }
        return new Sample(
                new Table(List.copyOf(columns.keySet()), rows),
                drawnWith,
                Math.max(1, (double) entities / taken),
                decisions);
    }

    /** The other side of a mark comes along, even if it was not drawn. */
    private void addMarks(List<Mark> marks) {
        List<Mark> open = marks.stream()
                .filter(mark -> !rowOf.containsKey(mark.other()))
                .limit(MOST_PARTNERS)
                .toList();
        for (int from = 0; from < open.size(); from += BATCH) {
            Map<ObjectId, ObjectId> owners = new HashMap<>();
            open.subList(from, Math.min(open.size(), from + BATCH))
                    .forEach(mark -> owners.putIfAbsent(mark.other(), mark.own()));
            for (Profile profile : profiles(owners.keySet())) {
                profile.entity().contributorIds().stream()
                        .flatMap(id -> Stream.ofNullable(owners.get(id)))
                        .findFirst()
                        .filter(owner -> hasRoom(0))
                        .ifPresent(owner -> add(profile, drawnWith.get(requireNonNull(rowOf.get(owner)))));
            }
        }
        Set<Decision> marked = new LinkedHashSet<>();
        marks.forEach(mark -> decision(mark.own(), mark.other(), mark.kind() == Mark.Kind.A_MATCH)
                .ifPresent(marked::add));
        decisions.addAll(marked);
    }

    private List<Profile> profiles(Collection<ObjectId> ids) {
        return chunk.load(loader -> loader.profiles(loader.session().entities().load(ids)));
    }

    private boolean hasRoom(int reserve) {
        return rows.size() + reserve < Sample.MOST_ROWS && bytes < MOST_BYTES;
    }

    private boolean add(Profile profile, int draw) {
        Entity entity = profile.entity();
        if (rowOf.containsKey(entity.id())
                || rows.size() + entity.contributors().size() > Sample.MOST_ROWS) {
            return false;
        }
        Set<Long> all = ids(entity.records());
        for (Contributor contributor : entity.contributors()) {
            Set<Long> own = ids(contributor.records());
            // A referenced entity's values have suppliers of their own, and belong to every row.
            Predicate<ProfileValue> supplied =
                    value -> value.suppliers().stream().anyMatch(record -> own.contains(record.id()))
                            || value.suppliers().stream().noneMatch(record -> all.contains(record.id()));
            @Nullable String[] cells = new String[MOST_COLUMNS];
            fill(type.attributes(), profile.attributes(), "", supplied, cells);
            rowOf.put(contributor.id(), rows.size());
            rows.add(Arrays.copyOf(cells, columns.size()));
            drawnWith.add(draw);
        }
        for (Contributor contributor : entity.contributors()) {
            Merge merge = contributor.merge();
            if (merge != null && merge.reason() == MergeReason.BY_HAND) {
                decision(contributor.id(), merge.into(), true).ifPresent(decisions::add);
            }
        }
        return true;
    }

    private void fill(
            Map<String, Attribute> attributes,
            Map<String, List<ProfileValue>> values,
            String parent,
            Predicate<ProfileValue> supplied,
            @Nullable String[] cells) {
        for (Attribute attribute : attributes.values()) {
            ProfileValue first = values.getOrDefault(attribute.name(), List.of()).stream()
                    .filter(value -> value.flag() != Flag.IGNORED && supplied.test(value))
                    .findFirst()
                    .orElse(null);
            if (first instanceof ProfileValue.Nested nested) {
                fill(attribute.attributes(), nested.attributes(), parent + attribute.name() + ".", supplied, cells);
            } else if (first instanceof ProfileValue.Simple simple && attribute.kind() == Attribute.Kind.SIMPLE) {
                String path = parent + attribute.name();
                if (isWanted(path) && (columns.containsKey(path) || columns.size() < MOST_COLUMNS)) {
                    String text = chunk.tenant().rules().textOf(attribute, simple.text());
                    int length = Math.min(LONGEST_VALUE, text.length());
                    cells[columns.computeIfAbsent(path, key -> columns.size())] = text.substring(0, length);
                    bytes += BYTES_PER_TEXT + length;
                }
            }
        }
    }

    private boolean isWanted(String path) {
        return wanted.isEmpty() || wanted.stream().anyMatch(name -> path.equals(name) || path.startsWith(name + "."));
    }

    private Optional<Decision> decision(ObjectId one, ObjectId other, boolean match) {
        Integer first = rowOf.get(one);
        Integer second = rowOf.get(other);
        return first == null || second == null
                ? Optional.empty()
                : Optional.of(new Decision(Math.min(first, second), Math.max(first, second), match));
    }

    private static Set<Long> ids(List<SourceRecord> records) {
        return records.stream().map(SourceRecord::id).collect(Collectors.toSet());
    }
}
