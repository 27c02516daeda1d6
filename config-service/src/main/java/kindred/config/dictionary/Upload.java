package kindred.config.dictionary;

/** A dictionary of a tenant's own, without its text. {@code name} may be a URL. */
public record Upload(String name, int characters, long updatedTime, String updatedBy) {}
