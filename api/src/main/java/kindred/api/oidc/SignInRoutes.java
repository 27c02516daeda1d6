package kindred.api.oidc;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import kindred.api.http.FrontDoor;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** What the console asks before it has a token, and when it gives one up. These are no part of the API. */
@Singleton
final class SignInRoutes {
    private static final String PATH = "/console/_/issuer";
    private static final String BEARER = "Bearer ";

    private final Oidc oidc;

    SignInRoutes(Oidc oidc) {
        this.oidc = oidc;
    }

    void install(@Observes Router router) {
        router.route(PATH)
                .method(HttpMethod.GET)
                .method(HttpMethod.DELETE)
                .order(FrontDoor.ORDER + 2)
                .blockingHandler(this::answer, false);
    }

    private void answer(RoutingContext context) {
        context.response().putHeader("Cache-Control", "no-store");
        try {
            if (context.request().method().equals(HttpMethod.DELETE)) {
                String header = Objects.toString(context.request().getHeader("Authorization"), "");
                String token = header.startsWith(BEARER) ? header.substring(BEARER.length()) : "";
                oidc.console()
                        .filter(present -> ConsoleGrants.isRefreshToken(token))
                        .ifPresent(present -> present.revoke(token));
                FrontDoor.answer(context, 200, Json.object());
            } else {
                FrontDoor.answer(
                        context,
                        200,
                        oidc.console().map(ConsoleGrants::addresses).orElseGet(Json::object));
            }
        } catch (BadToken refused) {
            FrontDoor.refuse(context, new Refusal(ErrorCode.BAD_PARAMETER, String.valueOf(refused.getMessage())));
        } catch (Refusal refusal) {
            FrontDoor.refuse(context, refusal);
        }
    }
}
