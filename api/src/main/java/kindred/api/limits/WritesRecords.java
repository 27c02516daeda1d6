package kindred.api.limits;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A route that the write limits hold back. A call counts as one record. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface WritesRecords {
    /** Whether the route has its records admitted itself, once it has counted them. */
    boolean batch() default false;
}
