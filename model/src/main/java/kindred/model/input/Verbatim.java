package kindred.model.input;

import com.fasterxml.jackson.databind.node.TextNode;

/** A simple value that is stored as it is where its attribute's type cannot read it. Parsed JSON never holds one. */
public final class Verbatim extends TextNode {
    public Verbatim(String text) {
        super(text);
    }
}
