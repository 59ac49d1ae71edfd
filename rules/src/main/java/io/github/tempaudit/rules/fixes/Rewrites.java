package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Rewrite;
import java.util.ArrayList;
import java.util.List;

/** The rewrites that ship with tempaudit. */
public final class Rewrites {
  /** The name by which a {@link io.github.tempaudit.core.fix.Dialect} asks for safe-temp. */
  public static final String SAFE_TEMP = "safe-temp";

  private Rewrites() {}

  /** In order of priority: the rewrites of a creation come before those that add its cleanup. */
  public static List<Rewrite> all() {
    List<Rewrite> all = new ArrayList<>();
    all.add(new ReplaceWithSafeTemp());
    for (CreationApi creation : List.of(new SafeTempCreationApi(), new JdkCreationApi())) {
      all.add(new OwnerOnlyFile(creation));
      all.add(new GuavaTempDir(creation));
      all.add(new OneStepDirectory(creation));
      all.add(new SiblingDirectory(creation));
      all.add(new RealTempName(creation));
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
