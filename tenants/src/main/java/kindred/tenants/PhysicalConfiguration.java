package kindred.tenants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.model.tenant.TenantSettings;
import kindred.tenants.database.StoredJson;

/** A tenant's physical configuration: the document with its defaults filled in, and what Kindred reads from it. */
public final class PhysicalConfiguration {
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
        this.settings = new TenantSettings(
                matching(root.section("matchingConfiguration")),
                limits(root.section("objectSizeLimits")),
                StreamingParser.parse(tenantId, root.section("streamingConfig")),
                nestedPartialOverride);
        this.document = StoredJson.text(filled);
    }

    /** Refuses the document with all its faults, if it has any. */
    public static PhysicalConfiguration parse(String tenantId, JsonNode document) {
        if (!(document instanceof ObjectNode object)) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The physical configuration must be a JSON object");
        }
        Problems problems = new Problems();
        PhysicalConfiguration configuration = new PhysicalConfiguration(tenantId, object, problems);
        problems.refuseOnError("The physical configuration");
        return configuration;
    }

    /** A key that was only stored when it was saved may hold anything; where it is unreadable its default applies. */
    static PhysicalConfiguration stored(String tenantId, ObjectNode document) {
        return new PhysicalConfiguration(tenantId, document, new Problems());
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
}
