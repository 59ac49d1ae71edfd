package io.github.tempaudit.core.history;

/**
 * A call that gets a path and is not followed, as a model row would name it.
 *
 * @param type the qualified name of the type that has the method
 * @param method {@code new} for a constructor
 * @param argument the position of the argument that leads to the path, or -1 for the receiver
 * @param isHeld whether that value is an object that holds the path
 */
public record UnfollowedCall(
    String type, String method, int parameters, int argument, boolean isHeld) {}
