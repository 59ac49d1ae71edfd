package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Recognizes the code of Android apps, where {@code java.io.tmpdir} is the app's own cache. */
public final class Android {
  private Android() {}

  /** Whether the member's file imports Android, or lies in a source set with a manifest. */
  public static boolean isAndroidCode(Member member, Models models) {
    ProjectType owner = member.owner();
    List<String> packages = models.terms(Term.ANDROID_PACKAGE);
    if (owner.imports().anyMatch(name -> packages.stream().anyMatch(name::startsWith))) {
      return true;
    }
    Path root = owner.file().entry().path().toAbsolutePath().getParent();
    long depth =
        owner.packageName().isEmpty()
            ? 0
            : owner.packageName().chars().filter(c -> c == '.').count() + 1;
    for (int i = 0; i < depth && root != null; i++) {
      root = root.getParent();
    }
    return root != null && Files.isRegularFile(root.resolveSibling("AndroidManifest.xml"));
  }
}
