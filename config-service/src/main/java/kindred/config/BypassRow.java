package kindred.config;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(schema = "control", name = "bypassed_rule")
@SuppressWarnings("NullAway.Init")
class BypassRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long serial;

    long tenant;

    /** A JSON string, since a URI from a configuration may hold characters that a text column cannot. */
    @Column(name = "group_uri")
    String groupUri;

    @Column(name = "bypassed_at")
    long bypassedAt;
}
