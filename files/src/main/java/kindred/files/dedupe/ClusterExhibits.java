package kindred.files.dedupe;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.learning.Clustering;
import kindred.learning.Clustering.Link;
import org.jspecify.annotations.Nullable;

/** The part of the report that shows rows: where a person is most likely to find a mistake. */
record ClusterExhibits(Result result, Html html) {
    private static final int SHOWN = 10;
    private static final int ROWS_SHOWN = 12;
    private static final int CHARACTERS_SHOWN = 120;
    private static final Comparator<Link> BY_SCORE =
            Comparator.comparingDouble(link -> Objects.requireNonNullElse(link.probability(), 1.0));

    static String ruleName(String uri) {
        return uri.substring(uri.lastIndexOf('/') + 1);
    }

    void write() {
        Clustering clustering = result.clustering();
        Set<Integer> seen = new HashSet<>();
        List<Link> weakest = clustering.merges().stream()
                .filter(link -> link.probability() != null)
                .sorted(BY_SCORE)
                .filter(link -> seen.add(clustering.cluster(link.first())))
                .limit(SHOWN)
                .toList();
        heading(
                "Most doubtful clusters",
                "Each with its weakest merge, which joined the two marked rows and whatever they were already with.",
                weakest);
        for (Link link : weakest) {
            int cluster = clustering.cluster(link.first());
            exhibit("Cluster " + (cluster + 1) + ", merged " + verdict(link), link, List.of(cluster));
        }
        List<Link> nearest = clustering.reviews().stream()
                .sorted(BY_SCORE.reversed())
                .limit(SHOWN)
                .toList();
        heading("Nearest misses", "Clusters that were left apart, and that a steward would be asked about.", nearest);
        for (Link link : nearest) {
            List<Integer> pair = List.of(clustering.cluster(link.first()), clustering.cluster(link.second()));
            exhibit(
                    "Clusters " + (pair.get(0) + 1) + " and " + (pair.get(1) + 1) + ", held " + verdict(link),
                    link,
                    pair);
        }
        List<Integer> largest = IntStream.range(0, result.clusters())
                .filter(cluster -> result.size(cluster) > 1)
                .boxed()
                .sorted(Comparator.comparingInt(result::size).reversed())
                .limit(SHOWN)
                .toList();
        heading("Largest clusters", "Values that differ from the commonest in their column are shaded.", largest);
        largest.forEach(cluster -> exhibit(
                "Cluster " + (cluster + 1) + ", " + Html.number(result.size(cluster)) + " rows",
                null,
                List.of(cluster)));
    }

    private void heading(String title, String explanation, List<?> exhibits) {
        html.add("<h2>{}</h2><p>{}</p>\n", title, exhibits.isEmpty() ? "There are none." : explanation);
    }

    private static String verdict(Link link) {
        return link.probability() == null
                ? "by " + link.rules().stream().map(ClusterExhibits::ruleName).collect(Collectors.joining(", "))
                : String.format(Locale.ROOT, "at %.4f", link.probability());
    }

    private void exhibit(String title, @Nullable Link link, List<Integer> clusters) {
        Dataset data = result.data();
        Set<Integer> marked = link == null ? Set.of() : Set.of(link.first(), link.second());
        html.add("<section><h3>{}</h3>", title);
        if (link != null) {
            html.add("<ul class=evidence>");
            result.clustering().evidence(link).stream()
                    .filter(evidence -> evidence.weight() != 0)
                    .forEach(evidence -> html.add(
                            "<li class={}>{}: {} <b>{}</b>",
                            evidence.weight() < 0 ? "against" : "for",
                            evidence.comparison(),
                            evidence.level(),
                            Html.bits(evidence.weight())));
            html.add("</ul>");
        }
        List<Integer> rows = clusters.stream()
                .flatMap(cluster -> IntStream.of(result.rows(cluster))
                        .boxed()
                        .sorted(Comparator.comparing(row -> !marked.contains(row)))
                        .limit(ROWS_SHOWN / clusters.size()))
                .toList();
        List<Integer> compared = data.compared();
        List<String> usual = IntStream.range(0, data.columns().size())
                .mapToObj(column -> commonest(rows, column))
                .toList();
        html.table(Stream.concat(Stream.of("Cluster", "Line"), data.columns().stream())
                .toList());
        for (int row : rows) {
            String line = (data.linked() ? data.path(row).getFileName() + ":" : "")
                    + data.row(row).line();
            html.add(
                    "<tr class={}><td class=number>{}<td class=number>{}",
                    marked.contains(row) ? "marked" : "row",
                    result.clustering().cluster(row) + 1,
                    line);
            for (int column = 0; column < usual.size(); column++) {
                String value = data.value(row, column);
                boolean differs =
                        compared.contains(column) && !value.isEmpty() && !value.equalsIgnoreCase(usual.get(column));
                html.add(differs ? "<td class=differs>{}" : "<td>{}", shortened(data.cell(row, column)));
            }
            html.add("\n");
        }
        html.endTable();
        int hidden = clusters.stream().mapToInt(result::size).sum() - rows.size();
        html.add(hidden > 0 ? "<p class=more>and " + Html.number(hidden) + " more</p></section>\n" : "</section>\n");
    }

    private String commonest(List<Integer> rows, int column) {
        List<String> values = rows.stream()
                .map(row -> result.data().value(row, column))
                .filter(value -> !value.isEmpty())
                .toList();
        return values.stream()
                .max(Comparator.comparingInt(value -> Collections.frequency(values, value)))
                .orElse("");
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= CHARACTERS_SHOWN
                ? text
                : text.substring(0, text.offsetByCodePoints(0, CHARACTERS_SHOWN)) + "\u2026";
    }
}
