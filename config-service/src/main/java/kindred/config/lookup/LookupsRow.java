package kindred.config.lookup;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(schema = "control", name = "lookups")
@SuppressWarnings("NullAway.Init")
class LookupsRow {
    @Id
    long tenant;

    String document;
}
