package kindred.config.dictionary;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(schema = "control", name = "dictionary")
@SuppressWarnings("NullAway.Init")
class DictionaryRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long serial;

    long tenant;
    String name;

    @Column(name = "folded_name")
    String foldedName;

    String content;
    int characters;

    @Column(name = "saved_at")
    long savedAt;

    @Column(name = "saved_by")
    String savedBy;

    Upload toUpload() {
        return new Upload(name, characters, savedAt, savedBy);
    }
}
