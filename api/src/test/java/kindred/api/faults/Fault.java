package kindred.api.faults;

import java.util.Set;
import java.util.stream.Collectors;

/** Something that befalls a cluster under load. It proves that it has struck, and ends with the cluster able to work. */
interface Fault {
    /** Returns the setbacks that it excuses. */
    Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception;

    static Set<HttpDoor.Setback> unavailable(Cluster cluster) {
        return cluster.replicas().stream()
                .map(replica -> new HttpDoor.Setback(replica, HttpDoor.Kind.UNAVAILABLE))
                .collect(Collectors.toSet());
    }
}
