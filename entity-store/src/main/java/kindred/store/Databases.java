package kindred.store;

import javax.sql.DataSource;

/** The databases that hold tenants' data. */
public interface Databases {
    /** The one with this {@linkplain kindred.model.tenant.Placement name}; a refusal if there is none. */
    DataSource named(String name);
}
