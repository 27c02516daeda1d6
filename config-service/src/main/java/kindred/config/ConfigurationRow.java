package kindred.config;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(schema = "control", name = "configuration")
@SuppressWarnings("NullAway.Init")
class ConfigurationRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long serial;

    long tenant;
    long version;
    String document;

    @Column(name = "updated_time")
    long updatedTime;

    @Column(name = "saved_at")
    long savedAt;

    @Column(name = "saved_by")
    String savedBy;

    @Column(name = "last_id")
    long lastId;

    SavedConfiguration toSaved() {
        return new SavedConfiguration(version, document, updatedTime, savedAt, savedBy, tenant + "-" + version);
    }
}
