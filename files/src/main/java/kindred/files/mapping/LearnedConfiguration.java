package kindred.files.mapping;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.learning.Learned;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.config.Uris;
import kindred.model.error.Problems;
import org.jspecify.annotations.Nullable;

/** The configuration that learning makes of a file, as commands save it. */
public final class LearnedConfiguration {
    private static final String DESCRIPTION = "Learned from a file";

    private LearnedConfiguration() {}

    /** A file's rows carry no dates, so the value that most of them give survives rather than the latest. */
    public static ObjectNode of(Learned learned) {
        ObjectNode document = learned.configuration().deepCopy().put("description", DESCRIPTION);
        document.path("entityTypes")
                .forEach(type ->
                        ((ObjectNode) type).putIfAbsent("defaultSurvivorshipStrategy", document.textNode("Frequency")));
        return document;
    }

    /** The same, marked with the digest of its file and with the source that the file is loaded as. */
    public static ObjectNode of(Learned learned, String digest, @Nullable String source) {
        ObjectNode document = of(learned).put("description", description(digest));
        if (source != null && parse(document).findSource(source).isEmpty()) {
            String name = source.substring(source.lastIndexOf('/') + 1);
            document.withArrayProperty("sources")
                    .addObject()
                    .put("uri", Uris.SOURCES + name)
                    .put("label", name);
        }
        return document;
    }

    public static boolean isOf(ObjectNode document, String digest) {
        return document.path("description").asText().equals(description(digest));
    }

    public static BusinessConfiguration parse(ObjectNode document) {
        Problems problems = new Problems();
        BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);
        problems.refuseOnError("The configuration");
        return configuration;
    }

    static boolean is(ObjectNode document) {
        return document.path("description").asText().startsWith(DESCRIPTION);
    }

    private static String description(String digest) {
        return DESCRIPTION + " with the SHA-256 digest " + digest;
    }
}
