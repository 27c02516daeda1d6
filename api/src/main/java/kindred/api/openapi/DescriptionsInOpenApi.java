package kindred.api.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;

/**
 * Lays the {@link Descriptions} over the scanned routes. Scanning sees no query parameter and no shape, because routes
 * read them through {@code Query} and as bytes; it still decides which routes the document has, and gives their summaries.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class DescriptionsInOpenApi implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        OpenAPI described = described();
        document.getPaths().getPathItems().forEach((path, item) -> {
            item.setParameters(null);
            item.getOperations()
                    .forEach((verb, scanned) -> Optional.ofNullable(
                                    described.getPaths().getPathItem(path))
                            .map(found -> found.getOperations().get(verb))
                            .ifPresent(description -> describe(scanned, description)));
        });
        document.setTags(described.getTags());
        if (document.getComponents() == null) {
            document.setComponents(OASFactory.createComponents());
        }
        document.getComponents()
                .schemas(described.getComponents().getSchemas())
                .parameters(described.getComponents().getParameters())
                .setResponses(described.getComponents().getResponses());
    }

    private static OpenAPI described() {
        byte[] json = Json.write(new Descriptions(new Catalogue()).document());
        return SmallRyeOpenAPI.builder()
                .enableModelReader(false)
                .enableStandardStaticFiles(false)
                .enableAnnotationScan(false)
                .enableStandardFilter(false)
                .withCustomStaticFile(() -> new ByteArrayInputStream(json))
                .build()
                .model();
    }

    private static void describe(Operation scanned, Operation description) {
        scanned.setOperationId(description.getOperationId());
        scanned.setTags(description.getTags());
        scanned.setDescription(description.getDescription());
        scanned.setParameters(description.getParameters());
        scanned.setResponses(description.getResponses());
        // A body that nobody has described stays as it was scanned, where a test finds it.
        if (description.getRequestBody() != null) {
            scanned.setRequestBody(description.getRequestBody());
        }
    }
}
