package kindred.files.dedupe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kindred.learning.Clustering.Link;
import kindred.learning.ColumnMapping;
import kindred.learning.ColumnProfile;
import kindred.learning.Learned;

/** One page on a result, which loads nothing and runs no script. */
public final class Report {
    private static final double[] EDGES = {0, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 0.999, 0.9999};
    private static final int[] SIZES = {1, 2, 3, 4, 5, 10, 20, 50};

    private final Result result;
    private final Html html = new Html();

    private Report(Result result) {
        this.result = result;
    }

    public static void write(Result result, OutputStream out) throws IOException {
        Report report = new Report(result);
        report.head();
        report.columns();
        result.learned().ifPresent(report::weights);
        report.scores();
        report.sizes();
        new ClusterExhibits(result, report.html).write();
        out.write(report.html.add("</main></body></html>\n").toString().getBytes(UTF_8));
    }

    private void head() throws IOException {
        String title = "Duplicates in " + result.data().names();
        html.add("""
                <!DOCTYPE html>
                <html lang=en><head><meta charset=utf-8>
                <meta http-equiv=Content-Security-Policy content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name=viewport content="width=device-width, initial-scale=1">
                <title>{}</title><style>
                """, title);
        try (InputStream style = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            html.add(new String(style.readAllBytes(), UTF_8));
        }
        html.add("</style></head><body><main><h1>{}</h1><div class=figures>", title);
        figure(result.data().size(), "rows");
        figure(result.clusters(), "entities");
        figure(result.data().size() - result.clusters(), "surplus rows");
        figure(result.clustering().reviews().size(), "doubtful pairs left apart");
        html.add("</div>\n");
        result.notes().forEach(note -> html.add("<p class=note>{}</p>\n", note));
    }

    private void figure(long number, String label) {
        html.add("<div><b>{}</b>{}</div>", Html.number(number), label);
    }

    private void columns() {
        Dataset data = result.data();
        Map<String, ColumnProfile> profiles = new HashMap<>();
        result.learned()
                .ifPresent(learned -> learned.columns().forEach(profile -> profiles.put(profile.column(), profile)));
        List<Integer> compared = data.compared();
        Map<Integer, String> paths = ColumnMapping.paths(
                compared.stream().map(data.columns()::get).toList(), result.configuration(), result.type());
        html.add("<h2>Columns</h2>")
                .table(List.of("Column", "Holds", "Filled", "Share of rows", "Distinct values", "Use"));
        for (int i = 0; i < data.columns().size(); i++) {
            int column = i;
            ColumnProfile profile = profiles.get(data.columns().get(column));
            Set<String> distinct = new HashSet<>();
            long filled = 0;
            for (int row = 0; row < data.size(); row++) {
                String value = data.value(row, column);
                if (!value.isEmpty()) {
                    distinct.add(value);
                    filled++;
                }
            }
            String path = paths.get(compared.indexOf(column));
            String use = profile != null
                    ? profile.unused() == null ? "compared" : "not compared: " + profile.unused()
                    : path != null ? "supplies " + path : "not compared";
            String kind = data.isId(column)
                    ? "row id"
                    : profile == null
                            ? ""
                            : profile.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            double share = (double) filled / data.size();
            html.add(
                            "<tr><th scope=row>{}<td>{}<td class=number>{}",
                            data.columns().get(column),
                            kind,
                            Html.percent(share))
                    .bar(share, "plain")
                    .add("<td class=number>{}<td>{}\n", Html.number(distinct.size()), use);
        }
        html.endTable();
    }

    private void weights(Learned learned) {
        double most = learned.weights().stream()
                .flatMap(weights -> weights.levels().stream())
                .mapToDouble(level -> Math.abs(level.weight()))
                .reduce(1, Math::max);
        html.add(
                        "<h2>Learned weights</h2><p>Two rows drawn at random match once in {} times. Each comparison then adds its weight in bits:"
                                + " one bit doubles the odds. Agreement on a rare value counts for more than is shown, and on a common one for less.</p>",
                        Html.number(Math.round(1 / learned.prior())))
                .table(List.of("Comparison", "Level", "Of matches", "Of other pairs", "Bits", "Against and for"));
        for (Learned.Weights weights : learned.weights()) {
            for (int i = 0; i < weights.levels().size(); i++) {
                Learned.Level level = weights.levels().get(i);
                if (i == 0) {
                    html.add(
                            "<tr class=first><th scope=row rowspan={}>{}",
                            weights.levels().size(),
                            weights.comparison());
                } else {
                    html.add("<tr>");
                }
                html.add(
                                "<td>{}<td class=number>{}<td class=number>{}<td class=number>{}",
                                level.label(),
                                Html.percent(level.m()),
                                String.format(Locale.ROOT, "%.4f%%", 100 * level.u()),
                                Html.bits(level.weight()))
                        .signedBar(level.weight() / most)
                        .add("\n");
            }
        }
        html.endTable().add("<p>Rows were compared if they shared one of these:</p><ul class=keys>");
        learned.keys().forEach(key -> html.add("<li>{}", key));
        html.add("</ul>\n");
    }

    private void scores() {
        long[] merged = histogram(result.clustering().merges());
        long[] apart = histogram(result.clustering().reviews());
        long most = Math.max(
                LongStream.of(merged).max().orElseThrow(),
                LongStream.of(apart).max().orElseThrow());
        html.add("<h2>Scores</h2>");
        if (most == 0) {
            Map<String, Long> byRule = result.clustering().merges().stream()
                    .flatMap(link -> link.rules().stream())
                    .collect(Collectors.groupingBy(ClusterExhibits::ruleName, TreeMap::new, Collectors.counting()));
            html.add("<p>No pair has a score.</p>\n");
            if (!byRule.isEmpty()) {
                bars("Rule", "Merges", byRule);
            }
            return;
        }
        html.table(List.of("Match probability", "Merged", "Share", "Left apart", "Share"));
        for (int bin = EDGES.length - 1; bin >= 0; bin--) {
            String range = bin == 0
                    ? "below " + EDGES[1]
                    : EDGES[bin] + " to " + (bin + 1 < EDGES.length ? Double.toString(EDGES[bin + 1]) : "1");
            html.add("<tr><th scope=row>{}<td class=number>{}", range, Html.number(merged[bin]))
                    .bar((double) merged[bin] / most, "for")
                    .add("<td class=number>{}", Html.number(apart[bin]))
                    .bar((double) apart[bin] / most, "against")
                    .add("\n");
        }
        html.endTable();
    }

    private static long[] histogram(List<Link> links) {
        long[] counts = new long[EDGES.length];
        for (Link link : links) {
            if (link.probability() != null) {
                int found = Arrays.binarySearch(EDGES, link.probability());
                counts[found >= 0 ? found : Math.max(0, -found - 2)]++;
            }
        }
        return counts;
    }

    private void sizes() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (int bin = 0; bin < SIZES.length; bin++) {
            int from = SIZES[bin];
            int to = bin + 1 < SIZES.length ? SIZES[bin + 1] - 1 : Integer.MAX_VALUE;
            long count = IntStream.range(0, result.clusters())
                    .map(result::size)
                    .filter(size -> size >= from && size <= to)
                    .count();
            if (count > 0) {
                counts.put(from + (to == from ? "" : to == Integer.MAX_VALUE ? " or more" : " to " + to), count);
            }
        }
        html.add("<h2>Cluster sizes</h2>");
        bars("Rows", "Clusters", counts);
    }

    private void bars(String what, String counted, Map<String, Long> counts) {
        long most = Collections.max(counts.values());
        html.table(List.of(what, counted, "Share"));
        counts.forEach((name, count) -> html.add("<tr><th scope=row>{}<td class=number>{}", name, Html.number(count))
                .bar((double) count / most, "plain")
                .add("\n"));
        html.endTable();
    }
}
