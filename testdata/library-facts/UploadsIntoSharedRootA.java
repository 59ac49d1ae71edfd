package assumed.uploadsintosharedroota;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;

// The handler stores each upload in this directory with default permissions, and by default leaves it there.
public class UploadsIntoSharedRootA {
  public void mount(Router router) {
    router.route().handler(BodyHandler.create(System.getProperty("java.io.tmpdir"))); // want shared-permissions
  }
}
