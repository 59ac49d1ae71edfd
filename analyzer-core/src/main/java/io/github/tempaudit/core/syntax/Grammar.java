package io.github.tempaudit.core.syntax;

import com.github.javaparser.Provider;
import com.github.javaparser.StringProvider;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls JavaParser's generated parser directly, by reflection. The public entry point first builds
 * the validators of every language level, which nearly doubles the time to the first tree. An
 * instance serves one thread, and reuses its parser, whose buffers are costly to make.
 */
final class Grammar {
  private static final Constructor<?> NEW_PARSER;
  private static final Method RESET;
  private static final Method STORE_TOKENS;
  private static final Method SUPPORT_YIELD;
  private static final Method BLOCK;
  private static final Method EXPRESSION;
  private static final Field PROBLEMS;

  static {
    try {
      Class<?> parser = Class.forName("com.github.javaparser.GeneratedJavaParser");
      Class<?> base = Class.forName("com.github.javaparser.GeneratedJavaParserBase");
      NEW_PARSER = open(parser.getDeclaredConstructor(Provider.class));
      RESET = open(base.getDeclaredMethod("reset", Provider.class));
      STORE_TOKENS = open(base.getDeclaredMethod("setStoreTokens", boolean.class));
      SUPPORT_YIELD = open(base.getDeclaredMethod("setYieldSupported"));
      BLOCK = open(parser.getDeclaredMethod("BlockParseStart"));
      EXPRESSION = open(parser.getDeclaredMethod("ExpressionParseStart"));
      PROBLEMS = open(base.getDeclaredField("problems"));
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  private @Nullable Object idle;

  /** Null if the text has a syntax error. */
  @Nullable BlockStmt block(String text) {
    return (BlockStmt) parse(BLOCK, text);
  }

  /** Null if the text has a syntax error. */
  @Nullable Expression expression(String text) {
    return (Expression) parse(EXPRESSION, text);
  }

  private @Nullable Node parse(Method production, String text) {
    try {
      Object parser = parserOf(text);
      Node tree = (Node) production.invoke(parser);
      if (!((List<?>) PROBLEMS.get(parser)).isEmpty()) {
        return null;
      }
      idle = parser; // Reused only after success: an error may leave it in any state.
      return tree;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      return null; // Bad text shows as any kind of exception, such as a failed cast.
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  private Object parserOf(String text) throws ReflectiveOperationException {
    Object parser = idle;
    idle = null;
    if (parser != null) {
      RESET.invoke(parser, new StringProvider(text));
      return parser;
    }
    parser = NEW_PARSER.newInstance(new StringProvider(text));
    STORE_TOKENS.invoke(parser, true); // Positions come from the stored tokens.
    SUPPORT_YIELD.invoke(parser);
    return parser;
  }

  private static <T extends AccessibleObject> T open(T member) {
    member.setAccessible(true);
    return member;
  }

  private static LinkageError wrongVersion(ReflectiveOperationException cause) {
    return new LinkageError("this is not the JavaParser that tempaudit was built with", cause);
  }
}
