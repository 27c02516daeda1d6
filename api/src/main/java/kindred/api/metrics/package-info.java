/** What Prometheus reads at /q/metrics. */
@NullMarked
package kindred.api.metrics;

import org.jspecify.annotations.NullMarked;
