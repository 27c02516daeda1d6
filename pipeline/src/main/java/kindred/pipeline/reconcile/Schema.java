package kindred.pipeline.reconcile;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.files.Columns;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.pipeline.names.NameParts;

/** A tenant's entity types and their properties. Hidden attributes are no properties. Not thread-safe. */
public final class Schema {
    private final BusinessConfiguration configuration;
    private final Map<String, Map<String, Property>> properties = new HashMap<>();
    private final Map<String, List<Property>> nameParts = new HashMap<>();

    Schema(BusinessConfiguration configuration) {
        this.configuration = configuration;
    }

    /** Abstract ones too. */
    public Collection<EntityType> types() {
        return configuration.entityTypes().values();
    }

    public boolean knows(String type) {
        return configuration.findEntityType(type).isPresent();
    }

    /** The types that hold entities and are, or extend, one of those named; all, if none is. Refuses an unknown name. */
    public List<EntityType> holding(List<String> names) {
        List<String> wanted = names.stream()
                .map(name -> configuration.entityType(name).name())
                .toList();
        return types().stream()
                .filter(type -> !type.isAbstract()
                        && (wanted.isEmpty() || wanted.stream().anyMatch(type::isA)))
                .toList();
    }

    /** The attributes in the order declared, then the sources. */
    public Collection<Property> properties(EntityType type) {
        return byId(type).values();
    }

    /** By its id, by the attribute's URI, or by its id in any case and punctuation: {@code date of birth}. */
    public Optional<Property> property(EntityType type, String id) {
        Map<String, Property> known = byId(type);
        return Optional.ofNullable(known.get(id))
                .or(() -> id.contains("/")
                        ? type.path(id).map(path -> known.get(Property.of(path).id()))
                        : Optional.empty())
                .or(() -> {
                    String folded = Columns.folded(id);
                    return known.values().stream()
                            .filter(property -> Columns.folded(property.id()).equals(folded))
                            .findFirst();
                });
    }

    List<Property> nameParts(EntityType type) {
        return nameParts.computeIfAbsent(
                type.name(),
                name -> NameParts.of(type).stream().map(Property::of).toList());
    }

    private Map<String, Property> byId(EntityType type) {
        return properties.computeIfAbsent(type.name(), name -> {
            Map<String, Property> all = new LinkedHashMap<>();
            Stream.concat(
                            below(List.of(), type.attributes()),
                            configuration.sources().values().stream().map(source -> Property.ofSource(source.name())))
                    .forEach(property -> all.putIfAbsent(property.id(), property));
            return all;
        });
    }

    private static Stream<Property> below(List<Attribute> above, Map<String, Attribute> attributes) {
        return attributes.values().stream()
                .filter(attribute -> !attribute.hidden())
                .flatMap(attribute -> {
                    List<Attribute> path =
                            Stream.concat(above.stream(), Stream.of(attribute)).toList();
                    return Stream.concat(Stream.of(Property.of(path)), below(path, attribute.attributes()));
                });
    }
}
