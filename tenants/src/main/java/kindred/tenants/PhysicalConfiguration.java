package kindred.tenants;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.tenant.Destination;
import kindred.model.tenant.KafkaIngestSettings;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.model.tenant.StreamingSettings;
import kindred.model.tenant.TenantSettings;
import kindred.model.tenant.WriteLimits;
import kindred.tenants.database.StoredJson;

/** A tenant's physical configuration: the document with its defaults filled in, and what Kindred reads from it. */
public final class PhysicalConfiguration {
    private static final String WRITE_LIMITS = "writeLimits";
    /** The keys that only the operator sets. */
    private static final List<String> OPERATORS = List.of(WRITE_LIMITS);

    /** Every replica reads it again each second in which the tenant is in use. */
    private static final int MOST_CHARACTERS = 1_000_000;

    private final TenantSettings settings;
    private final String document;

    private PhysicalConfiguration(String tenantId, ObjectNode original, Problems problems) {
        ObjectNode filled = original.deepCopy();
        Section root = new Section(filled, "$", problems);
        if (!root.text("tenantId", tenantId).equals(tenantId)) {
            problems.error(ErrorCode.BAD_PARAMETER, "$.tenantId", "differs from the tenant in the URL");
        }
        root.text("tenantName", tenantId);
        boolean nestedPartialOverride = root.flag("enableNestedPartialOverride", false);
        MatchingSettings matching = matching(root.section("matchingConfiguration"));
        SizeLimits limits = limits(root.section("objectSizeLimits"));
        StreamingSettings streaming = StreamingParser.parse(tenantId, root.section("streamingConfig"));
        this.settings = new TenantSettings(
                matching,
                limits,
                streaming,
                nestedPartialOverride,
                writeLimits(root),
                KafkaIngestParser.parse(tenantId, root, streaming));
        this.document = new String(Json.write(filled), UTF_8);
    }

    /** Refuses the document with all its faults, if it has any. */
    public static PhysicalConfiguration parse(String tenantId, JsonNode document) {
        if (!(document instanceof ObjectNode object)) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The physical configuration must be a JSON object");
        }
        Problems problems = new Problems();
        PhysicalConfiguration configuration = new PhysicalConfiguration(tenantId, object, problems);
        problems.refuseOnError("The physical configuration");
        if (configuration.document.length() > MOST_CHARACTERS) {
            throw new Refusal(
                    ErrorCode.BODY_TOO_LARGE,
                    "A physical configuration may have " + MOST_CHARACTERS + " characters, and this has "
                            + configuration.document.length());
        }
        return configuration;
    }

    /** The same for a tenant's own admin, who may repeat the operator's keys or leave them out, but not change them. */
    static PhysicalConfiguration parseAsAdmin(Tenant current, JsonNode document) {
        ObjectNode before = StoredJson.object(current.document());
        JsonNode own = document;
        if (document instanceof ObjectNode object) {
            for (String key : OPERATORS) {
                if (object.hasNonNull(key) && !object.get(key).equals(before.get(key))) {
                    throw new Refusal(
                            ErrorCode.FORBIDDEN,
                            "Only the operator may change '" + key + "'; leave it out to keep it as it is");
                }
            }
            own = object.deepCopy().without(OPERATORS);
        }
        PhysicalConfiguration given = parse(current.id(), own);
        if (readsEarlierMessages(given.settings) && !readsEarlierMessages(current.settings())) {
            throw new Refusal(
                    ErrorCode.FORBIDDEN,
                    "Only the operator may set kafkaIngest.earlierMessages to READ, since they may be an earlier tenant's");
        }
        ObjectNode whole = StoredJson.object(given.document());
        return stored(current.id(), whole.setAll(before.retain(OPERATORS)));
    }

    private static boolean readsEarlierMessages(TenantSettings settings) {
        return settings.kafkaIngest().earlierMessages() == KafkaIngestSettings.EarlierMessages.READ;
    }

    /** A key that was only stored when it was saved may hold anything; where it is unreadable its default applies. */
    static PhysicalConfiguration stored(String tenantId, ObjectNode document) {
        return new PhysicalConfiguration(tenantId, document, new Problems());
    }

    /** A stored document for its tenant's new life under an id, and perhaps on another database. */
    public static PhysicalConfiguration moved(String oldId, String document, String id, Optional<String> database) {
        if (!(Json.read(document) instanceof ObjectNode moved)) {
            throw new Refusal(ErrorCode.BAD_BACKUP, "The backup is damaged: it has no physical configuration");
        }
        moved.put("tenantId", id);
        if (moved.path("tenantName").asText().equals(oldId)) {
            moved.put("tenantName", id);
        }
        database.ifPresent(name -> moved.put("database", name));
        String oldPrefix = Destination.topicPrefix(oldId);
        for (JsonNode destination : moved.at("/streamingConfig/messaging/destinations")) {
            String topic = destination
                    .path(destination.hasNonNull("topic") ? "topic" : "name")
                    .asText();
            if (!id.equals(oldId) && topic.startsWith(oldPrefix) && destination instanceof ObjectNode named) {
                named.put("topic", Destination.topicPrefix(id) + topic.substring(oldPrefix.length()));
            }
        }
        return stored(id, moved);
    }

    public TenantSettings settings() {
        return settings;
    }

    /** The document as JSON text. */
    public String document() {
        return document;
    }

    private static MatchingSettings matching(Section section) {
        MatchingSettings defaults = MatchingSettings.DEFAULTS;
        MatchingSettings settings = new MatchingSettings(
                section.word("strategy", defaults.strategy()),
                section.word("resolveLookupStrategy", defaults.lookupStrategy()),
                section.flag("stripDiacritics", defaults.stripDiacritics()),
                section.flag("generateTokensForExactOrAllNull", defaults.generateTokensForExactOrAllNull()),
                section.flag("generateSuspectByNegativeRules", defaults.generateSuspectByNegativeRules()),
                section.count(
                        section.spelling("tokenCollisionsLimit", "matchTokenCollisionsLimit"),
                        defaults.tokenCollisionsLimit()),
                section.flag("autoBypass", defaults.autoBypass()),
                removal(section, "notMatch", defaults.notMatchRemoval()),
                removal(section, "asMatch", defaults.asMatchRemoval()),
                section.word("ambiguousMatches", defaults.ambiguousMatches()));
        section.flag("hashTokens", true);
        section.flag("generateMatchTokensMapping", false);
        return settings;
    }

    private static MarkRemoval removal(Section matching, String mark, MarkRemoval fallback) {
        return matching.section(matching.spelling(mark, mark + "Configuration"))
                .section("conditionToRemove")
                .word("type", fallback);
    }

    private static SizeLimits limits(Section section) {
        SizeLimits defaults = SizeLimits.DEFAULTS;
        return new SizeLimits(
                section.count("maxAttributeValues", defaults.maxAttributeValues()),
                section.count("maxCrosswalks", defaults.maxCrosswalks()),
                section.count("maxAttributeValueSize", defaults.maxAttributeValueSize()),
                section.count("maxSubNestedAttributesPerEntity", defaults.maxSubNestedAttributesPerEntity()),
                section.count("maxSubReferenceAttributesPerEntity", defaults.maxSubReferenceAttributesPerEntity()),
                section.count("maxReferenceCrosswalksPerEntity", defaults.maxReferenceCrosswalksPerEntity()));
    }

    /** Limits that are not set stay out of the document, because the server's defaults hold for them. */
    private static WriteLimits writeLimits(Section root) {
        if (!root.has(WRITE_LIMITS)) {
            return WriteLimits.NONE;
        }
        Section section = root.section(WRITE_LIMITS);
        section.only("maxBacklog", "maxRecordsPerSecond");
        return new WriteLimits(
                section.has("maxBacklog") ? section.count("maxBacklog", 0) : 0,
                section.has("maxRecordsPerSecond") ? section.count("maxRecordsPerSecond", 0) : 0);
    }
}
