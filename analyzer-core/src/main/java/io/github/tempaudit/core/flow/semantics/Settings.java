package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.program.Android;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Looks up system properties, environment variables and other tables of settings. */
record Settings(Models models, Evaluator evaluator, Containers containers) {
  /** The table of the JVM's own settings. */
  static final Value SYSTEM = new Value.Reference(Address.Global.STATICS, Type.UNKNOWN, null);

  List<Call> lookUp(Call call, Value table, Value key, List<Value> fallback) {
    List<Call> routes = new ArrayList<>();
    for (Value value : containers.get(table, key, call.world())) {
      if (value == Value.Unset.VALUE) {
        routes.addAll(notSetHere(call, key, fallback));
      } else {
        routes.add(call.giving(value));
      }
    }
    return routes;
  }

  private List<Call> notSetHere(Call call, Value key, List<Value> fallback) {
    String name = Parts.constant(evaluator.force(Text.from(key)).parts());
    if (name != null && TempRoots.isRootKey(name, models)) {
      boolean redirected =
          evaluator.isSetUp(call.frame().body().member().owner(), new Slot.Key(Parts.of(name)));
      Text root =
          Android.isAndroidCode(call.frame().body().member(), models)
              ? TempRoots.privateRoot(call.span())
              : TempRoots.sharedRoot(call.span());
      return List.of(call.giving(redirected ? Text.UNKNOWN : root));
    }
    if (name != null && models.terms(Term.PRIVATE_PROPERTY).contains(name)) {
      return List.of(call.giving(TempRoots.privateRoot(call.span())));
    }
    Call set = call.giving(name == null ? Text.UNKNOWN : setting(name));
    Value otherwise = fallback.isEmpty() ? Text.UNKNOWN : fallback.get(0);
    return Text.from(otherwise).isTemp()
        ? List.of(call.giving(Texts.asDefault(otherwise, call.span())), set)
        : List.of(set);
  }

  private Text setting(String name) {
    if (models.terms(Term.SEPARATOR_PROPERTY).contains(name)) {
      return Text.SLASH;
    }
    return models.terms(Term.PUBLIC_PROPERTY).stream().anyMatch(name::matches)
        ? Text.of(new Part.Symbol(name))
        : Text.UNKNOWN;
  }
}
