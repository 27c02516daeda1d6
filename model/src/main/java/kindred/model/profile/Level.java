package kindred.model.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.model.config.BusinessConfiguration;
import kindred.model.lookup.Lookups;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.Flag;
import kindred.model.record.RelationEnd;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one object, or the sub-attributes of one nested value. An attribute is worked out on demand and
 * once, so that rules which depend on other attributes need no ordering, and the matcher pays only for what it reads.
 */
final class Level implements SubValues {
    /** What all levels of one object share. */
    record Context(BusinessConfiguration configuration, Lookups lookups, Suppliers suppliers, boolean explains) {}

    private record Supply(int supplier, Attributes attributes) {}

    private static final int LONGEST_DEPENDENCY = 64;

    final Context context;
    private final Plan plan;
    private final @Nullable Level parent;
    private final List<Supply> supplies = new ArrayList<>();
    private final @Nullable ReferencePool references;
    private final Set<String> begun = new HashSet<>();
    private final Map<String, BitSet> winners = new HashMap<>();
    private final Map<String, List<ProfileValue>> finished = new HashMap<>();

    /** The top level of an object. */
    Level(Context context, Plan plan, @Nullable ReferencePool references) {
        this.context = context;
        this.plan = plan;
        this.references = references;
        parent = null;
        BitSet own = context.suppliers().own();
        for (int i = own.nextSetBit(0); i >= 0; i = own.nextSetBit(i + 1)) {
            supplies.add(new Supply(i, context.suppliers().get(i).attributes()));
        }
    }

    private Level(Level parent, Plan plan, Candidate value) {
        this.parent = parent;
        this.plan = plan;
        context = parent.context;
        references = null;
        value.parts.forEach(
                part -> supplies.add(new Supply(part.supplier(), part.value().attributes())));
    }

    @Override
    public List<ProfileValue> get(String name) {
        List<ProfileValue> known = finished.get(name);
        if (known != null) {
            return known;
        }
        Plan attribute = plan.child(name);
        List<Candidate> candidates = pool(name);
        if (candidates.isEmpty()) {
            return List.of();
        }
        if (begun.size() - finished.size() > LONGEST_DEPENDENCY || !begun.add(name)) {
            // Rules lead back to an attribute that is being worked out, or ever further on: every value of it counts
            // for now.
            return unjudged(candidates);
        }
        candidates = NestedCollapse.of(candidates, attribute, this);
        Candidate.separateIds(candidates);
        winners.put(name, new Survivorship(attribute, this).judge(candidates));
        for (Candidate candidate : candidates) {
            // Sub-values that were looked at before the attribute had winners may follow those winners.
            candidate.subValues = candidate.references.isEmpty() ? null : candidate.subValues;
        }
        List<ProfileValue> values = new ArrayList<>(candidates.size());
        for (Candidate candidate : DisplayOrder.of(candidates, attribute, this)) {
            values.add(finish(candidate, attribute));
        }
        List<ProfileValue> result = Collections.unmodifiableList(values);
        finished.put(name, result);
        return result;
    }

    @Override
    public Map<String, List<ProfileValue>> all() {
        Map<String, List<ProfileValue>> all = new LinkedHashMap<>();
        for (Supply supply : supplies) {
            for (String name : supply.attributes().byName().keySet()) {
                List<ProfileValue> values = RelationEnd.isFlag(name) ? List.of() : get(name);
                if (!values.isEmpty()) {
                    all.put(name, values);
                }
            }
        }
        return Collections.unmodifiableMap(all);
    }

    /** The sub-values of a compound value of the attribute. */
    SubValues inside(Candidate value, Plan attribute) {
        if (value.subValues == null) {
            value.subValues = new Level(this, attribute, value);
        }
        return value.subValues;
    }

    /** The winning crosswalks of an attribute on this level or above, named from the top level. */
    BitSet winnersOf(List<String> names) {
        Level level = levelOf(names);
        String name = names.get(names.size() - 1);
        if (!level.begun.contains(name)) {
            level.get(name);
        }
        BitSet known = level.winners.get(name);
        return known != null
                ? known
                : level.begun.contains(name) ? context.suppliers().live() : new BitSet();
    }

    /** The nearest level, this one or above, through which the names lead. */
    Level levelOf(List<String> names) {
        return parent == null || (plan.path().size() < names.size() && plan.leadsTo(names))
                ? this
                : parent.levelOf(names);
    }

    Plan plan() {
        return plan;
    }

    private List<Candidate> pool(String name) {
        Map<Object, Candidate> distinct = new LinkedHashMap<>();
        for (Supply supply : supplies) {
            for (Value value : supply.attributes().get(name)) {
                String text = value instanceof Value.Simple simple ? simple.text() : null;
                Candidate candidate = distinct.computeIfAbsent(
                        text != null ? text : new Content(value), key -> new Candidate(text, value.flag()));
                candidate.suppliers.set(supply.supplier());
                candidate.note(supply.supplier(), value.note());
                candidate.flag = context.configuration().stronger(candidate.flag, value.flag());
                if (value instanceof Value.Nested nested) {
                    candidate.parts.add(new Candidate.Part(supply.supplier(), nested));
                }
            }
        }
        List<Candidate> candidates = new ArrayList<>(distinct.values());
        if (references != null) {
            candidates.addAll(references.candidates(name, context.suppliers()));
        }
        return candidates;
    }

    private List<ProfileValue> unjudged(List<Candidate> candidates) {
        List<ProfileValue> values = new ArrayList<>();
        for (Candidate candidate : candidates) {
            candidate.ov = candidate.flag != Flag.IGNORED;
            values.add(finish(candidate, Plan.UNDECLARED));
        }
        return values;
    }

    private ProfileValue finish(Candidate candidate, Plan attribute) {
        List<SourceRecord> suppliers = context.suppliers().list(candidate.suppliers);
        Details details = candidate.details(context.suppliers());
        if (candidate.text != null) {
            return new ProfileValue.Simple(candidate.text, candidate.ov, candidate.flag, suppliers, details);
        }
        return new ProfileValue.Nested(
                inside(candidate, attribute).all(),
                candidate.ov,
                candidate.flag,
                suppliers,
                candidate.references,
                candidate.parts.stream().map(Candidate.Part::value).toList(),
                details);
    }
}
