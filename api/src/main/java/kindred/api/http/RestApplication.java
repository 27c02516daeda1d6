package kindred.api.http;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.core.Application;

/** Every route runs on a worker thread, whatever it returns, because the access check may ask the database. */
@Blocking
public class RestApplication extends Application {}
