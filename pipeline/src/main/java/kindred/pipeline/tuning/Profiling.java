package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.engine.RuleBook;
import kindred.model.config.Uris;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.search.Activeness;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.search.SearchQuery;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.store.Census;
import org.jspecify.annotations.Nullable;

/** Measures match groups on the first entities of each type, and changes nothing. */
public final class Profiling implements Task {
    public static final String TYPE = "kindred.ProfileMatchRules";

    private static final String REQUEST = "request";
    private static final int BATCH = 2_000;

    private final Studies studies;
    private final Drafts drafts;
    private final EntitySearch search;

    public Profiling(Studies studies, Drafts drafts, EntitySearch search) {
        this.studies = studies;
        this.drafts = drafts;
        this.search = search.patient();
    }

    /** Refuses a request with faults. It may quote record values in a filter, so it is an input and no parameter. */
    public static Map<String, InputStream> inputs(JsonNode request, @Nullable JsonNode draft) {
        ProfilingRequest.parse(request);
        Map<String, InputStream> inputs = new HashMap<>(draft == null ? Map.of() : Simulate.inputs(draft));
        inputs.put(REQUEST, new ByteArrayInputStream(Json.write(request)));
        return inputs;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "Profile match rules";
    }

    @Override
    public Step step(Chunk chunk) {
        List<String> types = chunk.list(EntityWalk.TYPE);
        return studies.step(chunk, study -> new Run(study).profile(types));
    }

    private final class Run {
        private final Study study;
        private final ProfilingRequest request;
        private final Tenant tenant;
        private final long deadline;
        private boolean timedOut;

        Run(Study study) {
            this.study = study;
            this.request = ProfilingRequest.parse(study.json(REQUEST).orElseThrow());
            this.tenant = study.json(Study.DRAFT)
                    .map(draft -> drafts.compile(study.tenant.id(), draft))
                    .orElse(study.tenant);
            this.deadline = System.nanoTime() + request.timeout().toNanos();
        }

        Study.Result profile(List<String> named) {
            Collection<String> types =
                    named.isEmpty() ? tenant.configuration().entityTypes().keySet() : named;
            RuleBook book = request.useBypassed() ? tenant.rules().withBypassed(Set.of()) : tenant.rules();
            Map<String, List<ObjectId>> drawn = new LinkedHashMap<>();
            types.forEach(type -> drawn.put(type, new ArrayList<>()));
            draw(drawn);
            study.expect(drawn.values().stream().mapToLong(List::size).sum());
            ArrayNode results = Json.array();
            drawn.forEach((type, ids) ->
                    results.add(profile(new TypeSample(study, tenant, book.forType(type), request), ids)));
            ObjectNode state = Json.object()
                    .put(
                            "totalObjectsProcessed",
                            results.valueStream()
                                    .mapToLong(each ->
                                            each.path("objectsProcessed").asLong())
                                    .sum())
                    .put("timedOut", timedOut);
            return new Study.Result(state, state.deepCopy().set("entityTypes", results));
        }

        private void draw(Map<String, List<ObjectId>> drawn) {
            List<Census.Entry> page;
            ObjectId after = new ObjectId(0);
            do {
                List<ObjectId> hits = request.filter().equals(Filter.ALL) ? null : hits(after);
                page = hits == null
                        ? study.session.census().between(after.number(), Long.MAX_VALUE, BATCH)
                        : study.session.census().of(hits);
                for (Census.Entry entry : page) {
                    List<ObjectId> ids = drawn.get(entry.type());
                    if (entry.live() && ids != null && ids.size() < request.maxObjects()) {
                        ids.add(entry.id());
                    }
                    after = entry.id();
                }
            } while (!page.isEmpty()
                    && drawn.values().stream().anyMatch(ids -> ids.size() < request.maxObjects())
                    && goOn());
        }

        private List<ObjectId> hits(ObjectId after) {
            return search
                    .scan(study.tenant, new SearchQuery(request.filter(), false, Activeness.ALL), after, BATCH)
                    .stream()
                    .map(hit -> hit.entity().id())
                    .toList();
        }

        private ObjectNode profile(TypeSample sample, List<ObjectId> ids) {
            for (int from = 0; from < ids.size() && goOn(); from += BATCH) {
                List<ObjectId> batch = ids.subList(from, Math.min(ids.size(), from + BATCH));
                sample.add(batch);
                study.advance("Profiling", batch.size());
            }
            Measures measures = new Measures(sample);
            measures.countTokens(study::proceed);
            if (request.analyses().containsKey(Analysis.MATCHES)
                    || request.inspections().contains(Findings.REDUNDANT)) {
                measures.compare(this::goOn);
            }
            ObjectNode json = Json.object()
                    .put("uri", Uris.ENTITY_TYPES + sample.rules.type())
                    .put("objectsProcessed", sample.size())
                    .put("objectsCompared", measures.compared());
            request.analyses()
                    .forEach((analysis, wanted) ->
                            json.set(analysis.key, new Figures(measures, analysis).write(wanted)));
            return json.set("inspectionResults", Findings.of(measures, request.inspections()));
        }

        private boolean goOn() {
            study.proceed();
            timedOut = System.nanoTime() - deadline > 0;
            return !timedOut;
        }
    }
}
