package kindred.api.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.stream.Stream;

/** One answer of {@code /q/metrics}. */
public record Scrape(String text) {
    public static Scrape take(String token) {
        Response answer = Direct.call(token, "GET", "/q/metrics");
        assertThat(answer.statusCode()).as(answer::asString).isEqualTo(200);
        return new Scrape(answer.asString());
    }

    /** The sum of the metric's series that have all these labels, each given as {@code name=value}; NaN if none has. */
    public double value(String metric, String... labels) {
        return text.lines()
                .filter(line -> line.startsWith(metric + "{") || line.startsWith(metric + " "))
                .filter(line -> Stream.of(labels).allMatch(label -> line.contains(label.replace("=", "=\"") + "\"")))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}
