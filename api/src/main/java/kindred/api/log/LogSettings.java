package kindred.api.log;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

@ConfigMapping(prefix = "kindred")
public interface LogSettings {
    /** Which requests get an access line. By default all do if the log is JSON, and none otherwise. */
    Optional<Access> accessLog();

    enum Access {
        ALL,
        /** All but the probes and scrapes that succeed. */
        API,
        OFF
    }
}
