package kindred.engine.resolve;

import java.util.Arrays;
import java.util.List;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;

/** Who holds one phrase in a batch. Most have one node or two, so they are kept in bare arrays. */
final class Posting {
    private static final Node[] NONE = {};

    final long hash;

    /** Null until the store has been asked. */
    @Nullable
    List<ObjectId> stored;

    Node[] holders = NONE;

    /** Subjects that have the phrase, whether or not their turn has come. */
    Node[] arriving = NONE;

    /** How many nodes of the round in hand have it. */
    int askers;

    boolean seenOver;

    Posting(long hash) {
        this.hash = hash;
    }

    void announce(Node subject) {
        arriving = with(arriving, subject);
    }

    void hold(Node node) {
        if (indexOf(node) < 0) {
            holders = with(holders, node);
        }
    }

    void release(Node node) {
        int at = indexOf(node);
        if (at >= 0) {
            Node[] fewer = Arrays.copyOf(holders, holders.length - 1);
            if (at < fewer.length) {
                fewer[at] = holders[fewer.length];
            }
            holders = fewer;
        }
    }

    private int indexOf(Node node) {
        int at = holders.length - 1;
        while (at >= 0 && holders[at] != node) {
            at--;
        }
        return at;
    }

    /** The arrays never change, so all postings that have only this node share one. */
    private static Node[] with(Node[] nodes, Node node) {
        if (nodes.length == 0) {
            return node.alone;
        }
        Node[] more = Arrays.copyOf(nodes, nodes.length + 1);
        more[nodes.length] = node;
        return more;
    }
}
