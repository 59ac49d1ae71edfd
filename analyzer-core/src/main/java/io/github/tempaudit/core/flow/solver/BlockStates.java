package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes at the start of each block of one body. */
final class BlockStates {
  private final @Nullable StateSet[] byOrder;

  BlockStates(Body body) {
    byOrder = new StateSet[body.blocks().size()];
  }

  boolean isReached(Block block) {
    return byOrder[block.order()] != null;
  }

  List<State> at(Block block) {
    StateSet routes = byOrder[block.order()];
    return routes == null ? List.of() : routes.states();
  }

  /** The block's routes, to add to or to take from. */
  StateSet of(Block block, Losses losses) {
    StateSet routes = byOrder[block.order()];
    if (routes == null) {
      routes = new StateSet(losses);
      byOrder[block.order()] = routes;
    }
    return routes;
  }
}
