package kindred.model.config;

import java.util.ArrayList;
import java.util.List;

/** The spelling of configuration URIs. */
public final class Uris {
    public static final String ENTITY_TYPES = "configuration/entityTypes/";
    public static final String RELATION_TYPES = "configuration/relationTypes/";
    public static final String SOURCES = "configuration/sources/";

    private Uris() {}

    /** The last segment. */
    public static String name(String uri) {
        return uri.substring(uri.lastIndexOf('/') + 1);
    }

    /** What follows the prefix; a bare name stays as it is. */
    static String without(String prefix, String nameOrUri) {
        return nameOrUri.startsWith(prefix) ? nameOrUri.substring(prefix.length()) : nameOrUri;
    }

    /** The names in an attribute URI, outermost first. The type is skipped, and {@code /attributes/} may be left out. */
    static List<String> attributeNames(String uri) {
        String[] segments = uri.split("/", -1);
        List<String> names = new ArrayList<>();
        for (int i = uri.startsWith("configuration/") ? 3 : 0; i < segments.length; i++) {
            if (segments[i].equals("attributes") && i + 1 < segments.length) {
                i++;
            }
            names.add(segments[i]);
        }
        return List.copyOf(names);
    }
}
