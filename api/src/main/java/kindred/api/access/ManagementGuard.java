package kindred.api.access;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import kindred.api.http.FrontDoor;
import kindred.tenants.client.Tokens;
import kindred.tenants.database.Outage;

/** Keeps what is under {@code /q} for the operator, apart from health and OpenAPI, which tell nothing of any tenant. */
@Singleton
final class ManagementGuard {
    private static final Pattern OPEN = Pattern.compile("/q/(health(/.*)?|openapi(\\.json|\\.ya?ml)?)");

    private final Tokens tokens;
    private final MetricsToken metricsToken;

    ManagementGuard(Tokens tokens, MetricsToken metricsToken) {
        this.metricsToken = metricsToken;
        this.tokens = tokens;
    }

    void install(@Observes Router router) {
        router.route("/q/*").order(FrontDoor.ORDER + 1).handler(this::check);
    }

    private void check(RoutingContext context) {
        Optional<String> token =
                Authorization.credentials(context.request().getHeader(HttpHeaders.AUTHORIZATION), "Bearer");
        if (OPEN.matcher(context.normalizedPath()).matches()
                || token.filter(tokens::isOperator).isPresent()
                || token.filter(given -> metricsToken.opens(context.normalizedPath(), given))
                        .isPresent()) {
            context.next();
            return;
        }
        context.vertx()
                .executeBlocking(() -> token.flatMap(tokens::client).isPresent(), false)
                .onComplete(known -> {
                    if (known.failed()) {
                        FrontDoor.refuse(context, Outage.refusal());
                    } else if (known.result()) {
                        FrontDoor.refuse(context, AccessFilter.forbidden(Role.OPERATOR));
                    } else {
                        context.response().putHeader("WWW-Authenticate", OAuthError.BEARER_CHALLENGE);
                        FrontDoor.answer(
                                context,
                                401,
                                OAuthError.invalidToken(token.isPresent()).body());
                    }
                });
    }
}
