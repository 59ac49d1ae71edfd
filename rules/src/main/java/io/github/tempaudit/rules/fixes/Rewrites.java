package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Rewrite;
import java.util.ArrayList;
import java.util.List;

/** The rewrites that ship with tempaudit. */
public final class Rewrites {
  /** The name by which a {@link io.github.tempaudit.core.fix.Dialect} asks for safe-temp. */
  public static final String SAFE_TEMP = "safe-temp";

  private Rewrites() {}

  /**
 * In order of priority: the rewrites of a creation come before those that add its cleanup.
 */
  public static List<Rewrite> all() {
    List<Rewrite> all = new ArrayList<>();
    all.add(new ReplaceWithSafeTemp());
    for (Form form : List.of(new SafeTempForm(), new JdkForm())) {
      all.add(new OwnerOnlyFile(form));
      all.add(new GuavaTempDir(form));
      all.add(new OneStepDirectory(form));
      all.add(new SiblingDirectory(form));
      all.add(new RealTempName(form));
    }
    all.add(new UserDirectory());
    all.add(new PrivateDraft());
    all.add(new KeepTheFile());
    all.add(new OwnedBySafeTemp());
    all.add(new WriteInPlace());
    all.add(new RealPathCheck());
    all.add(new AddContainmentCheck());
    all.add(new DeleteWholeTree());
    all.add(new DeleteOnClose());
    for (boolean joins : List.of(true, false)) {
      all.add(new DeleteInFinally(joins));
      all.add(new DeleteOnFailure(joins));
    }
    all.add(new DeleteStandIn());
    all.add(new DefaultRoot());
    all.add(new StopAtLinks());
    return List.copyOf(all);
  }
}
