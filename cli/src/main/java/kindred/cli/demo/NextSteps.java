package kindred.cli.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import kindred.cli.tls.OwnServer;

/** The end of the demo's report: how to reach the server, with a call to paste into a shell. */
final class NextSteps {
    private NextSteps() {}

    static String text(OwnServer server, String token, String kafka, String console, Population population) {
        String matches = server.url() + Demo.API + "/entities/_scoredmatches?select=uri,label";
        return """

                API    %s
                Token  %s
                Kafka  %s, topic kindred.%s.events

                Ask who a new record is:

                curl -s --noproxy '*'%s -H %s -H 'Content-Type: application/json' %s -d %s

                Review the matches in your browser, signed in:

                %s

                The server keeps running. Ctrl-C stops it.""".formatted(
                        server.shownUrl() + Demo.API,
                        token,
                        kafka,
                        Demo.TENANT,
                        server.curlOptions(),
                        quoted("Authorization: Bearer " + token),
                        quoted(matches),
                        quoted("[" + newcomer(population) + "]"),
                        console);
    }

    /** A known person under a misspelt name. */
    private static ObjectNode newcomer(Population population) {
        Map<String, String> known = population.subjects().stream()
                .filter(records -> records.size() >= 3)
                .map(records -> records.get(0).values())
                .filter(values -> values.containsKey("BirthDate")
                        && !values.getOrDefault("Email", "none@").startsWith("none@")
                        && (values.get("FirstName") + values.get("LastName")).matches("[A-Za-z]{12,}"))
                .findFirst()
                .orElseThrow();
        Map<String, String> values = new LinkedHashMap<>(known);
        values.keySet().retainAll(Set.of("FirstName", "LastName", "BirthDate", "Email"));
        values.computeIfPresent("LastName", (path, name) -> name + "e");
        return DemoRecord.entity(People.TYPE, values);
    }

    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
