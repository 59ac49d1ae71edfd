package io.github.tempaudit.maven;

import io.github.tempaudit.core.report.Format;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;

/**
 * A top project that is not its modules' parent is built after them, so in {@code mvn clean verify}
 * it deletes the report. No goal of ours runs there, which leaves only the end of the build.
 */
final class LateClean {
  private LateClean() {}

  static void restoreAfter(MavenSession session, Path file, Format.Rendered report) {
    ExecutionListener listener = session.getRequest().getExecutionListener();
    if (listener == null
        || session.getCurrentProject().isExecutionRoot()
        || !session.getGoals().contains("clean")) {
      return;
    }
    InvocationHandler restoring =
        (proxy, method, arguments) -> {
          if (method.getName().equals("sessionEnded") && Files.notExists(file)) {
            report.writeTo(file);
          }
          return method.invoke(listener, arguments);
        };
    Class<ExecutionListener> type = ExecutionListener.class;
    Object proxy = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, restoring);
    session.getRequest().setExecutionListener(type.cast(proxy));
  }
}
