package kindred.pipeline.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.ValuePath;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Attributes;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import kindred.pipeline.Missing;

/** A value of a profile, with the values that it lies in. No steps stand for the top level. */
record Place(List<Step> steps) {
    static final Place TOP = new Place(List.of());

    record Step(String name, ProfileValue value) {}

    /** The value that the path names, or the one that holds the attribute that it names; a refusal if there is none. */
    static Place find(Profile profile, ValuePath path) {
        Entity entity = profile.entity();
        if (!entity.contributorIds().contains(path.entity())) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The value's URI names " + path.entity().entityUri() + ", which is no part of "
                            + entity.id().entityUri());
        }
        List<SourceRecord> issuer = entity.contributors().stream()
                .filter(contributor ->
                        contributor.merge() != null && contributor.id().equals(path.entity()))
                .flatMap(contributor -> contributor.records().stream())
                .toList();
        Place place = TOP;
        List<Attributes> own = issuer.stream().map(SourceRecord::attributes).toList();
        List<Attributes> all =
                entity.records().stream().map(SourceRecord::attributes).toList();
        for (int i = 0; i + 1 < path.segments().size(); i += 2) {
            String name = path.segments().get(i);
            String id = path.segments().get(i + 1);
            List<ProfileValue> values = place.inside(profile).getOrDefault(name, List.of());
            List<Attributes> anywhere = all;
            // A URI from before a merge means what its own entity called so, and an id that a pool has hidden still
            // counts.
            ProfileValue value = supplied(values, own, name, id)
                    .or(() -> values.stream().filter(shown -> hasId(shown, id)).findFirst())
                    .or(() -> supplied(values, anywhere, name, id))
                    .orElseThrow(() -> Missing.object(path.uri()));
            place = place.then(name, value);
            own = inside(own, name, value);
            all = inside(all, name, value);
        }
        return place;
    }

    /** Where values of a record, each inside the one before, show in the profile. */
    Optional<Place> following(Profile profile, List<String> names, List<Value> chain) {
        Optional<Place> place = Optional.of(this);
        for (int i = 0; i < chain.size(); i++) {
            String name = names.get(i);
            Value supplied = chain.get(i);
            place = place.flatMap(outer -> outer.inside(profile).getOrDefault(name, List.of()).stream()
                    .filter(value -> value.pools(supplied))
                    .findFirst()
                    .map(value -> outer.then(name, value)));
        }
        return place;
    }

    /** The value that shows the relation. */
    static Optional<Place> ofRelation(Profile profile, String attribute, ObjectId relation) {
        return profile.attributes().getOrDefault(attribute, List.of()).stream()
                .filter(value -> hasId(value, relation.toString()))
                .findFirst()
                .map(value -> TOP.then(attribute, value));
    }

    ValuePath path(Entity entity) {
        return new ValuePath(
                entity.id(),
                steps.stream()
                        .flatMap(step -> Stream.of(step.name, step.value.id()))
                        .toList());
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    /** The same place, seen from inside its top-level value. */
    Place inner() {
        return new Place(steps.subList(1, steps.size()));
    }

    /** What its top-level value is made from; empty unless that is a reference. */
    List<Reference> references() {
        return !steps.isEmpty() && steps.get(0).value instanceof ProfileValue.Nested nested
                ? nested.references()
                : List.of();
    }

    private Place then(String name, ProfileValue value) {
        return new Place(
                Stream.concat(steps.stream(), Stream.of(new Step(name, value))).toList());
    }

    private Map<String, List<ProfileValue>> inside(Profile profile) {
        if (steps.isEmpty()) {
            return profile.attributes();
        }
        return last().value instanceof ProfileValue.Nested nested ? nested.attributes() : Map.of();
    }

    private static boolean hasId(ProfileValue value, String id) {
        return value.id().equals(id)
                || (value instanceof ProfileValue.Nested nested
                        && nested.references().stream()
                                .anyMatch(reference ->
                                        reference.relation().id().toString().equals(id)));
    }

    private static Optional<ProfileValue> supplied(
            List<ProfileValue> values, List<Attributes> levels, String name, String id) {
        return levels.stream()
                .flatMap(level -> level.get(name).stream())
                .filter(supplied -> supplied.id().equals(id))
                .flatMap(supplied -> values.stream().filter(value -> value.pools(supplied)))
                .findFirst();
    }

    private static List<Attributes> inside(List<Attributes> levels, String name, ProfileValue value) {
        if (value instanceof ProfileValue.Nested nested && !nested.references().isEmpty()) {
            return nested.references().stream()
                    .flatMap(reference -> Stream.concat(
                            reference.target().records().stream(), reference.relation().records().stream()))
                    .map(SourceRecord::attributes)
                    .toList();
        }
        return levels.stream()
                .flatMap(level -> level.get(name).stream())
                .filter(supplied -> supplied instanceof Value.Nested && value.pools(supplied))
                .map(supplied -> ((Value.Nested) supplied).attributes())
                .toList();
    }
}
