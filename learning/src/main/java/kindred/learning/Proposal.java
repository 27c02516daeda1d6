package kindred.learning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * A learned match group, with what a person needs to judge it.
 *
 * @param prior the probability that two rows drawn at random match
 * @param keys the token keys, in words
 */
public record Proposal(
        ObjectNode matchGroup,
        List<ColumnProfile> columns,
        double prior,
        List<Learned.Weights> weights,
        List<String> keys) {}
