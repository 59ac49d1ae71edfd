package io.github.tempaudit.core.syntax;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParseStart;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.StringProvider;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;

/** JavaParser's grammar alone, for one thread. */
final class Grammar {
  private final JavaParser parser;

  Grammar() {
    ParserConfiguration configuration =
        new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE);
    configuration.getProcessors().clear();
    parser = new JavaParser(configuration);
  }

  ParseResult<BlockStmt> block(String text) {
    return parser.parse(ParseStart.BLOCK, new StringProvider(text));
  }

  ParseResult<Expression> expression(String text) {
    return parser.parse(ParseStart.EXPRESSION, new StringProvider(text));
  }
}
