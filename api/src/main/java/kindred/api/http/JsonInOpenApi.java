package kindred.api.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;

/** Tells the OpenAPI document what signatures do not: a body taken as bytes is JSON, and failures have one shape. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class JsonInOpenApi implements OASFilter {
    private static final String REFUSAL = "Refusal";

    @Override
    public RequestBody filterRequestBody(RequestBody body) {
        boolean bytes = body.getContent() != null && body.getContent().hasMediaType(MediaType.APPLICATION_OCTET_STREAM);
        return bytes ? body.content(json(OASFactory.createSchema())) : body;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        operation
                .getResponses()
                .addAPIResponse("default", OASFactory.createAPIResponse().ref(REFUSAL));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Schema shape = typed(SchemaType.OBJECT)
                .addProperty("severity", typed(SchemaType.STRING))
                .addProperty("errorCode", typed(SchemaType.INTEGER))
                .addProperty("errorMessage", typed(SchemaType.STRING))
                .addProperty("errorDetailMessage", typed(SchemaType.STRING));
        if (document.getComponents() == null) {
            document.setComponents(OASFactory.createComponents());
        }
        document.getComponents()
                .addResponse(
                        REFUSAL,
                        OASFactory.createAPIResponse()
                                .description(
                                        "A failure. One of authentication has error and error_description instead.")
                                .content(json(shape)));
    }

    private static Schema typed(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    private static Content json(Schema schema) {
        return OASFactory.createContent()
                .addMediaType(
                        MediaType.APPLICATION_JSON, OASFactory.createMediaType().schema(schema));
    }
}
