package kindred.cli;

import java.util.List;
import java.util.Optional;

/** The variables of logs, metrics and write limits. The application reads them; here a bad one is refused by name. */
final class MonitoringVariables {
    private static final String LOG_FORMAT = "KINDRED_LOG_FORMAT";
    private static final String METRICS_TOKEN = "KINDRED_METRICS_TOKEN";

    private MonitoringVariables() {}

    static boolean logsJson(Environment environment) {
        return environment.value(LOG_FORMAT).filter("json"::equalsIgnoreCase).isPresent();
    }

    static void check(Environment environment) {
        environment.checked(LOG_FORMAT, text -> text.matches("(?i)text|json"), "must be text or json");
        environment.checked("KINDRED_ACCESS_LOG", text -> text.matches("(?i)all|api|off"), "must be all, api or off");
        environment.token(METRICS_TOKEN);
        environment.checked(
                METRICS_TOKEN,
                text -> !environment.adminToken().equals(Optional.of(text)),
                "must differ from " + Environment.ADMIN_TOKEN);
        for (String limit : List.of("KINDRED_MAX_BACKLOG", "KINDRED_MAX_RECORDS_PER_SECOND")) {
            environment.checked(
                    limit,
                    text -> text.matches("[1-9][0-9]{0,7}|100000000"),
                    "must be a whole number from 1 to 100000000; leave it unset for no limit");
        }
    }
}
