package kindred.tenants;

/** Makes and drops the schema that holds one tenant's data. Both calls block. */
public interface TenantSchemas {
    void create(String schema);

    /** Must succeed for a schema that is absent or half made. */
    void drop(String schema);
}
