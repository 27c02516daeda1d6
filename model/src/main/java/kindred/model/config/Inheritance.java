package kindred.model.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;
import kindred.model.json.Json;

/** Resolves {@code extendsTypeURI} among the entity types, and among the relation types, of one document. */
public final class Inheritance {
    private static final int MAX_ANCESTORS = 32;
    private static final int MAX_INHERITED_NODES = 2_000_000;

    /** A type with all that it inherits; {@code lineage} is its own name, then its ancestors'. */
    record Definition(Section section, List<String> lineage) {}

    private final Findings findings;
    private final String prefix;
    private final Map<String, Section> declared = new LinkedHashMap<>();
    private final Map<String, Definition> resolved = new HashMap<>();
    private final Set<String> resolving = new LinkedHashSet<>();
    private int inheritedNodes;

    private Inheritance(Findings findings, String prefix) {
        this.findings = findings;
        this.prefix = prefix;
    }

    /** A copy in which each type also has what it inherits, under its own URIs. Nothing else changes. */
    public static ObjectNode resolve(ObjectNode document) {
        Section root = copyOf(document, new Problems());
        types(root, "entityTypes", Uris.ENTITY_TYPES);
        types(root, "relationTypes", Uris.RELATION_TYPES);
        return (ObjectNode) root.json();
    }

    /** A copy for {@link #types} to work on. */
    static Section copyOf(ObjectNode document, Problems problems) {
        return new Section(document.deepCopy(), "$", Findings.of(document, problems));
    }

    /** Resolves one array of types in place. Several definitions of one type count as one, under the first. */
    static Map<String, Definition> types(Section root, String key, String prefix) {
        Inheritance inheritance = new Inheritance(root.findings(), prefix);
        List<Section> sections = root.objects(key);
        sections.forEach(section -> inheritance.remember(section.json(), section.path()));
        sections.forEach(section -> section.name(prefix).ifPresent(name -> inheritance.declare(name, section)));
        Map<String, Definition> types = new LinkedHashMap<>();
        inheritance.declared.forEach((name, section) -> types.put(name, inheritance.definition(name, section)));
        return types;
    }

    private void declare(String name, Section section) {
        Section first = declared.putIfAbsent(name, section);
        if (first != null) {
            section.warnRepeats(first);
            ObjectNode kept = (ObjectNode) first.json();
            new Overlay(findings).type(kept, (ObjectNode) copy(section.json(), UnaryOperator.identity()));
            for (String key : List.of("abstract", "extendsTypeURI")) {
                if (!first.has(key) && section.has(key)) {
                    findings.inherit(kept, section.json(), key);
                }
            }
        }
    }

    private Definition definition(String name, Section section) {
        Definition known = resolved.get(name);
        if (known != null) {
            return known;
        }
        List<String> lineage = new ArrayList<>(List.of(name));
        resolving.add(name);
        section.mention("extendsTypeURI").flatMap(this::parent).ifPresent(parent -> {
            String from = prefix + parent.lineage().get(0) + "/";
            UnaryOperator<String> rename =
                    text -> text.startsWith(from) ? prefix + name + "/" + text.substring(from.length()) : text;
            new Overlay(findings).type((ObjectNode) section.json(), (ObjectNode)
                    copy(parent.section().json(), rename));
            lineage.addAll(parent.lineage());
        });
        resolving.remove(name);
        Definition definition = new Definition(section, List.copyOf(lineage));
        resolved.put(name, definition);
        return definition;
    }

    private Optional<Definition> parent(Mention mention) {
        String name = Uris.without(prefix, mention.text());
        Section section = declared.get(name);
        if (section == null) {
            mention.missing(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("type", name, declared.keySet()));
            return Optional.empty();
        }
        if (resolving.contains(name)) {
            mention.error(
                    ErrorCode.INVALID_CONFIGURATION,
                    "types extend each other in a cycle: " + String.join(" > ", resolving) + " > " + name);
            return Optional.empty();
        }
        Definition parent = resolving.size() > MAX_ANCESTORS ? null : definition(name, section);
        if (parent == null || parent.lineage().size() > MAX_ANCESTORS || inheritedNodes > MAX_INHERITED_NODES) {
            mention.error(
                    ErrorCode.INVALID_CONFIGURATION,
                    "inheritance is limited to " + MAX_ANCESTORS + " ancestors for a type and " + MAX_INHERITED_NODES
                            + " inherited JSON values in all");
            return Optional.empty();
        }
        return Optional.of(parent);
    }

    private void remember(JsonNode json, String path) {
        findings.origins().put(json, path);
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            if (entry.getValue().isContainerNode()) {
                remember(entry.getValue(), path + "." + entry.getKey());
            }
        }
        for (int i = 0; json.isArray() && i < json.size(); i++) {
            if (json.get(i).isContainerNode()) {
                remember(json.get(i), path + "[" + i + "]");
            }
        }
    }

    private JsonNode copy(JsonNode json, UnaryOperator<String> rename) {
        inheritedNodes++;
        if (!json.isContainerNode()) {
            return json.isTextual() ? TextNode.valueOf(rename.apply(json.asText())) : json;
        }
        JsonNode copy;
        if (json.isArray()) {
            ArrayNode array = Json.array();
            json.forEach(element -> array.add(copy(element, rename)));
            copy = array;
        } else {
            ObjectNode object = Json.object();
            for (Map.Entry<String, JsonNode> entry : json.properties()) {
                // These name attributes of the referenced type, which stays the same for the heir.
                boolean foreign = entry.getKey().equals("referencedAttributeURIs");
                object.set(entry.getKey(), copy(entry.getValue(), foreign ? UnaryOperator.identity() : rename));
            }
            copy = object;
        }
        findings.copied(json, copy);
        return copy;
    }
}
