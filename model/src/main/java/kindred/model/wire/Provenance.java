package kindred.model.wire;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.config.Attribute;
import kindred.model.profile.ProfileValue;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** The URIs of the values that each record supplied. It does not follow the view, except that hidden stays hidden. */
final class Provenance {
    private final IdentityHashMap<SourceRecord, List<String>> uris = new IdentityHashMap<>();
    private final IdentityHashMap<SourceRecord, Map<String, Long>> dates = new IdentityHashMap<>();
    private final EntityView view;

    /** {@code base} is the URI that the attributes' names are appended to.  */
    Provenance(String base, Map<String, List<ProfileValue>> values, Map<String, Attribute> declared, EntityView view) {
        this.view = view;
        add(base, values, declared);
    }

    List<String> of(SourceRecord record) {
        return uris.getOrDefault(record, List.of());
    }

    /** The dates that the record gives single values, by their URI. */
    Map<String, Long> dates(SourceRecord record) {
        return dates.getOrDefault(record, Map.of());
    }

    private void add(String base, Map<String, List<ProfileValue>> values, Map<String, Attribute> declared) {
        for (String name : ValuesWriter.namesInOrder(values, declared)) {
            Attribute attribute = declared.get(name);
            if (view.shows(attribute)) {
                for (ProfileValue value : values.getOrDefault(name, List.of())) {
                    add(base + "/" + name, value, attribute);
                }
            }
        }
    }

    private void add(String attributeUri, ProfileValue value, @Nullable Attribute attribute) {
        boolean reference = value instanceof ProfileValue.Nested nested
                && !nested.references().isEmpty();
        if (reference && !view.listsReferences()) {
            return;
        }
        String uri = attributeUri + "/" + ValueIds.of(value);
        for (SourceRecord record : value.suppliers()) {
            uris.computeIfAbsent(record, key -> new ArrayList<>()).add(uri);
            Long date = value.details().dates().get(record.id());
            if (date != null) {
                dates.computeIfAbsent(record, key -> new LinkedHashMap<>()).put(uri, date);
            }
        }
        if (!reference && value instanceof ProfileValue.Nested nested) {
            add(uri, nested.attributes(), attribute == null ? Map.of() : attribute.attributes());
        }
    }
}
