package kindred.model.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.error.Spelling;

/** Finds the attribute that a URI names. */
final class AttributePaths {
    private AttributePaths() {}

    /** The way down to it from {@code attributes}, which lie {@code depth} levels below their type. */
    static Optional<List<Attribute>> find(Map<String, Attribute> attributes, int depth, String uri) {
        List<String> names = namesBelow(depth, uri);
        List<Attribute> path = follow(attributes, names);
        if (!names.isEmpty() && path.size() == names.size()) {
            return Optional.of(path);
        }
        path.clear();
        return findDeclared(attributes, uri, path) ? Optional.of(path) : Optional.empty();
    }

    /** Says which name in the URI is unknown, and what it may have been meant to be. */
    static String unknown(Map<String, Attribute> attributes, int depth, String uri) {
        List<String> names = namesBelow(depth, uri);
        List<Attribute> known = follow(attributes, names);
        return Spelling.unknown(
                "attribute",
                known.size() < names.size() ? names.get(known.size()) : uri,
                (known.isEmpty() ? attributes : last(known).attributes()).keySet());
    }

    static List<String> names(List<Attribute> path) {
        return path.stream().map(Attribute::name).toList();
    }

    static Attribute last(List<Attribute> path) {
        return path.get(path.size() - 1);
    }

    private static List<String> namesBelow(int depth, String uri) {
        List<String> names = Uris.attributeNames(uri);
        return uri.startsWith("configuration/") ? names.subList(Math.min(depth, names.size()), names.size()) : names;
    }

    private static List<Attribute> follow(Map<String, Attribute> attributes, List<String> names) {
        List<Attribute> path = new ArrayList<>();
        for (String name : names) {
            Attribute next = (path.isEmpty() ? attributes : last(path).attributes()).get(name);
            if (next == null) {
                break;
            }
            path.add(next);
        }
        return path;
    }

    private static boolean findDeclared(Map<String, Attribute> attributes, String uri, List<Attribute> path) {
        for (Attribute attribute : attributes.values()) {
            path.add(attribute);
            if (attribute.uri().equals(uri) || findDeclared(attribute.attributes(), uri, path)) {
                return true;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }
}
