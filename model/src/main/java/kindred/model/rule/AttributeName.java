package kindred.model.rule;

/** An attribute as a rule spells it (a URI, a short path or a made-up name), and the JSON path where it does. */
public record AttributeName(String uri, String path) {}
