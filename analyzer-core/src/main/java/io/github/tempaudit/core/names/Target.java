package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.MethodOutline;
import org.jspecify.annotations.Nullable;

/**
 * What a call resolves to.
 *
 * @param owner the receiver's static type, or the type named in a static call or after {@code new}
 * @param method the declaration, if it is in the scanned tree
 * @param signature null for a library that is not on the class path
 */
public record Target(
    Type owner, String name, @Nullable ProjectMethod method, @Nullable Signature signature) {
  public static final String CONSTRUCTOR = MethodOutline.CONSTRUCTOR_NAME;

  public Type returns() {
    if (name.equals(CONSTRUCTOR)) {
      return owner;
    }
    return signature == null
        ? Type.UNKNOWN
        : signature.returns().substitute(owner.bindings(signature.variables()));
  }
}
