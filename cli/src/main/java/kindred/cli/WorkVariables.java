package kindred.cli;

import java.util.List;

/** The variables of background work. The application reads them; here a bad one is refused by name. */
final class WorkVariables {
    private WorkVariables() {}

    static void check(Environment environment) {
        for (String count : List.of("KINDRED_MATCHER_THREADS", "KINDRED_MATCHER_BATCH_SIZE", "KINDRED_TASKS_THREADS")) {
            environment.checked(
                    count, text -> text.matches("0*[1-9][0-9]{0,8}"), "must be a whole number from 1 to 999999999");
        }
        for (String time :
                List.of("KINDRED_MATCHER_PATIENCE", "KINDRED_TASKS_FILE_RETENTION", "KINDRED_EVENT_RETENTION")) {
            // ISO 8601's spelling, PT2M, is read too.
            environment.checked(
                    time,
                    text -> text.matches("(?i)\\d+(ms)?|P?(T?\\d[\\d.,]*[dhms]){1,4}"),
                    "must be a duration such as 30s, 2m, 12h or 7d");
        }
    }
}
