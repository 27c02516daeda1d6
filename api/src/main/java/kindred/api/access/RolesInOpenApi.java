package kindred.api.access;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Writes each route's {@link Needs} into the OpenAPI document, as {@code x-required-role}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RolesInOpenApi implements OASFilter {
    private static final String SCHEME = "bearer";

    private final Map<String, Role> roles = new HashMap<>();

    public RolesInOpenApi(IndexView index) {
        for (PathItem.HttpMethod verb : PathItem.HttpMethod.values()) {
            for (AnnotationInstance route : index.getAnnotations("jakarta.ws.rs." + verb.name())) {
                MethodInfo method = route.target().asMethod();
                AnnotationInstance needs = method.hasDeclaredAnnotation(Needs.class)
                        ? method.declaredAnnotation(Needs.class)
                        : method.declaringClass().declaredAnnotation(Needs.class);
                if (needs != null) {
                    String path = path(method.declaringClass()) + "/" + path(method);
                    roles.put(key(verb, path), Role.valueOf(needs.value().asEnum()));
                }
            }
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        if (document.getComponents() == null) {
            document.setComponents(OASFactory.createComponents());
        }
        document.getComponents()
                .addSecurityScheme(
                        SCHEME,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations()
                        .forEach((verb, operation) -> describe(operation, roles.get(key(verb, path)))));
    }

    private static void describe(Operation operation, @Nullable Role role) {
        if (role != null) {
            operation.addExtension("x-required-role", role.word());
        }
        if (role != Role.PUBLIC) {
            operation.addSecurityRequirement(
                    OASFactory.createSecurityRequirement().addScheme(SCHEME));
        }
    }

    private static String path(AnnotationTarget target) {
        AnnotationInstance path = target.declaredAnnotation("jakarta.ws.rs.Path");
        return path == null ? "" : path.value().asString();
    }

    /** Drops what the document does not show: a parameter's pattern, and spare slashes. */
    private static String key(PathItem.HttpMethod verb, String path) {
        String plain = path.replaceAll("\\{\\s*(\\w+)\\s*:(?:[^{}]|\\{[^{}]*})*}", "{$1}");
        return verb + ("/" + plain + "/").replaceAll("/+", "/");
    }
}
