package kindred.engine.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kindred.engine.Evidence;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.Phrases;
import kindred.engine.Trace;
import kindred.engine.probabilistic.Bits;
import kindred.model.json.Json;
import kindred.model.rule.MatchGroup;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.RuleNode;

/** One entry of the {@code rules} section. In full it also has each node's result and each operand's values. */
record GroupExplanation(Pair pair, GroupStatus status, boolean full) {
    ObjectNode write() {
        MatchGroup group = status.definition();
        ObjectNode json = Json.object()
                .put("label", group.label())
                .put("matched", pair.matched(status))
                .put("matchedByDocuments", pair.holds(status))
                .put("bypassed", status.bypassed())
                .put("useOvOnly", group.useOvOnly());
        if (!status.bypassed()) {
            status.inactiveReason().ifPresent(reason -> json.put("inactive", reason));
        }
        pair.evaluation(status).ifPresent(evaluation -> {
            if (group.scored() && pair.applicable(status)) {
                evaluation.trace().relevance(group.rule()).ifPresent(score -> json.put("relevance", score));
                Optional.ofNullable(evaluation.action()).ifPresent(action -> json.put("matchAction", action));
                Optional.ofNullable(evaluation.actionLabel()).ifPresent(label -> json.put("matchActionLabel", label));
            }
            json.set("matchTokens", tokens());
            Probabilistic probabilistic = group.probabilistic();
            json.set(
                    group.negative() ? "negativeRule" : "rule",
                    probabilistic == null
                            ? root(group.rule(), evaluation.trace())
                            : evidence(probabilistic, evaluation.trace().evidence()));
        });
        return json;
    }

    private ObjectNode tokens() {
        ObjectNode tokens = Json.object();
        for (Side side : pair.sides()) {
            List<String> phrases = side.phrases(status);
            ObjectNode own = tokens.putObject(side.name());
            own.put("foundInMatchTables", phrases.stream().allMatch(side::indexed));
            phrases.forEach(phrase -> own.withArrayProperty("tokens").add(phrase));
            own.put("tokensGenerated", phrases.size());
            if (side.omits(status)) {
                own.put("tokensToBeGenerated", side.yieldOf(status).count())
                        .put("maximumTokenExpected", Phrases.LIMIT)
                        .put("warning", "The rule's phrases are left out, because the entity would have too many.");
            }
        }
        ObjectNode intersection = tokens.putObject("intersection");
        pair.common(status)
                .forEach(phrase -> intersection.withArrayProperty("tokens").add(phrase));
        return tokens;
    }

    /** A share is the comparison's part of all the evidence, for and against; it has the sign of its weight. */
    private ObjectNode evidence(Probabilistic rule, List<Evidence> evidence) {
        double prior = Bits.odds(rule.prior());
        double all =
                evidence.stream().mapToDouble(part -> Math.abs(part.weight())).sum();
        ObjectNode json = Json.object()
                .put("priorWeight", prior)
                .put(
                        "weight",
                        prior + evidence.stream().mapToDouble(Evidence::weight).sum());
        ArrayNode comparisons = json.putArray("comparisons");
        for (int c = 0; c < evidence.size(); c++) {
            Evidence part = evidence.get(c);
            ObjectNode entry = comparisons
                    .addObject()
                    .put("name", part.comparison())
                    .put("attribute", rule.comparisons().get(c).attribute().uri())
                    .put("level", part.level())
                    .put("weight", part.weight())
                    .put("share", all == 0 ? 0 : part.weight() / all);
            values(status.definition().rule().operands().get(c), entry);
        }
        return json;
    }

    /** Operators at the root are shown inside an {@code and}, as if they had been written there. */
    private ObjectNode root(RuleNode.And rule, Trace trace) {
        ObjectNode content = node(rule, rule.operands(), trace);
        if (rule.operands().stream().noneMatch(GroupExplanation::isLeaf)) {
            return content;
        }
        ObjectNode root = node(rule, List.of(), trace);
        root.putArray("and").add(content);
        return root;
    }

    private ObjectNode node(RuleNode node, List<RuleNode> operands, Trace trace) {
        ObjectNode json = Json.object();
        for (RuleNode operand : operands) {
            if (operand instanceof RuleNode.And and) {
                json.withArrayProperty("and").add(node(and, and.operands(), trace));
            } else if (operand instanceof RuleNode.Or or) {
                json.withArrayProperty("or").add(node(or, or.operands(), trace));
            } else if (operand instanceof RuleNode.Not not) {
                json.withArrayProperty("not").add(node(not, not.content().operands(), trace));
            } else {
                leaf(operand, trace, json);
            }
        }
        trace.relevance(node).ifPresent(score -> json.put("relevance", score));
        trace.holds(node).filter(holds -> full).ifPresent(holds -> json.put("match", holds));
        return json;
    }

    private void leaf(RuleNode leaf, Trace trace, ObjectNode parent) {
        Inspection.Term term = pair.first().inspection().term(status, leaf);
        ObjectNode json = Json.object();
        if (leaf instanceof RuleNode.Constraint constraint) {
            parent.withArrayProperty(constraint.operator()).add(json);
            json.put("attribute", term.name()).set("values", Json.MAPPER.valueToTree(constraint.values()));
            trace.sides(constraint)
                    .ifPresent(sides -> json.put("first", sides.first()).put("second", sides.second()));
            json.put("strict", constraint.strict()).put("checkNulls", constraint.checkNulls());
        } else {
            parent.withObjectProperty(operatorOf(leaf)).set(term.name(), json);
            trace.holds(leaf).ifPresent(holds -> json.put("match", holds));
        }
        json.put("ignoreInToken", term.ignoreInToken());
        trace.relevance(leaf).ifPresent(score -> json.put("relevance", score));
        values(leaf, json);
    }

    private void values(RuleNode leaf, ObjectNode json) {
        for (Side side : full ? pair.sides() : List.<Side>of()) {
            ArrayNode values = json.putArray(side.name() + "Values");
            side.inspection().term(status, leaf).values().stream()
                    .flatMap(List::stream)
                    .forEach(seen -> values.add(seen.text()));
        }
    }

    static boolean isLeaf(RuleNode node) {
        return !(node instanceof RuleNode.And || node instanceof RuleNode.Or || node instanceof RuleNode.Not);
    }

    /** A node's key in a rule. */
    static String operatorOf(RuleNode node) {
        if (node instanceof RuleNode.Comparison comparison) {
            return comparison.operator().key();
        }
        if (node instanceof RuleNode.Constraint constraint) {
            return constraint.operator();
        }
        return node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
