package kindred.api.reconcile;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kindred.files.dedupe.Html;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.reconcile.Golden;
import kindred.pipeline.reconcile.Property;
import kindred.pipeline.reconcile.Reconciliation;
import kindred.pipeline.reconcile.Schema;

/** An entity's operational values as HTML, so that a user can tell namesakes apart. Every value is escaped. */
final class Preview {
    static final int WIDTH = 440;
    static final int HEIGHT = 220;

    private static final int MOST_VALUES = 5;

    private final Schema schema;
    private final Golden entity;

    Preview(Reconciliation service, String id) {
        schema = service.schema();
        entity = Optional.ofNullable(service.entities(List.of(id)).get(id))
                .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "No entity has this id"));
    }

    /** Any origin may frame it. It runs no script and loads nothing. */
    Response page() {
        Html page = new Html()
                .add("<!doctype html><html><head><meta charset=utf-8><title>{}</title></head>", entity.name())
                .add("<body style=\"margin:8px;background:#fff\">");
        return Response.ok(card(page).add("</body></html>\n").toString(), "text/html;charset=UTF-8")
                .header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    String fragment() {
        return card(new Html()).toString();
    }

    private Html card(Html html) {
        html.add("<div style=\"font:13px/1.4 system-ui,sans-serif;color:#222\">")
                .add(
                        "<b dir=auto>{}</b> <small>{} {}</small><table>",
                        entity.name(),
                        entity.type().name(),
                        entity.id());
        for (Property property : schema.properties(entity.type())) {
            List<Golden.Value> values = property.path().size() > 1 ? List.of() : entity.values(property, false);
            if (!values.isEmpty()) {
                String shown = values.stream()
                        .limit(MOST_VALUES)
                        .map(Golden.Value::text)
                        .collect(Collectors.joining("; ", "", values.size() > MOST_VALUES ? "; …" : ""));
                html.add(
                        "<tr><th scope=row style=\"text-align:left;vertical-align:top;font-weight:normal;color:#595959\">{}</th>",
                        property.name());
                html.add("<td dir=auto style=\"overflow-wrap:anywhere\">{}</td></tr>", shown);
            }
        }
        return html.add("</table></div>");
    }
}
