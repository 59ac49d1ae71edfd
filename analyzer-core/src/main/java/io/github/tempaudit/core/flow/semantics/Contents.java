package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Records whether the data written to a temp file is secret, public or unknown. */
public record Contents(Models models, Recorder recorder) {
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?\\p{Ll}+\\d*|\\p{Lu}+\\d*(?!\\p{Ll})");

  /** A call that is given an open temp file and something else may write the one into the other. */
  public void maybeWritten(Call call) {
    if (call.site().kind() == CallSite.Kind.NEW || call.arguments().isEmpty()) {
      return;
    }
    for (Value input : call.inputs()) {
      if (input instanceof Value.Handle stream) {
        List<Value> data =
            new ArrayList<>(call.op().receiver() == Op.NONE ? call.arguments() : call.inputs());
        data.remove(stream);
        written(stream.source(), data, call.span(), call.world());
      }
    }
  }

  void written(Text path, List<Value> data, Span span, World world) {
    if (!path.isTempPath() || data.isEmpty()) {
      return;
    }
    List<Text> texts = Elements.texts(data, world);
    boolean secret = texts.stream().flatMap(text -> text.parts().stream()).anyMatch(this::isSecret);
    boolean known = texts.stream().anyMatch(text -> text.only(Part.Data.class) != null);
    mark(
        path,
        secret
            ? Action.Written.Stake.SECRET
            : known ? Action.Written.Stake.PUBLIC : Action.Written.Stake.UNKNOWN,
        span,
        world);
  }

  /** A file's own name, prefix or suffix can say that it holds a secret. */
  void named(Text path, List<Value> names, Span span, World world) {
    for (Value name : names) {
      for (Part part : Text.from(name).isTemp() ? List.<Part>of() : Text.from(name).parts()) {
        if (part instanceof Part.Literal literal && namesSecret(literal.text())) {
          recorder.emit(
              path,
              new Action.Written(Action.Written.Stake.SECRET),
              span,
              "its name says that it holds a secret",
              world);
        }
      }
    }
  }

  void mark(Text path, Action.Written.Stake stake, Span span, World world) {
    if (path.isTempPath()) {
      String label =
          switch (stake) {
            case SECRET -> "a secret is written here";
            case PUBLIC -> "public data is written here";
            case UNKNOWN -> "written here";
          };
      recorder.emit(path, new Action.Written(stake), span, label, world);
    }
  }

  private boolean isSecret(Part part) {
    if (part instanceof Part.Pending pending) {
      return endsInSecret(pending.member().name());
    }
    return (part instanceof Part.Data data && data.secret())
        || (part instanceof Part.Parameter parameter && endsInSecret(parameter.source()));
  }

  /**
   * Only an identifier's last word counts: {@code authToken} is a secret, {@code tokenStream} not.
   */
  private boolean endsInSecret(String identifier) {
    List<String> words = words(identifier);
    return !words.isEmpty() && isSecretAt(words, words.size() - 1);
  }

  private boolean namesSecret(String fileName) {
    List<String> words = words(fileName);
    String extension =
        fileName.substring(Math.max(fileName.lastIndexOf('.'), 0)).toLowerCase(Locale.ROOT);
    return models.terms(Term.SECRET_WORD).contains(extension)
        || IntStream.range(0, words.size()).anyMatch(i -> isSecretAt(words, i));
  }

  private boolean isSecretAt(List<String> words, int index) {
    List<String> secrets = models.terms(Term.SECRET_WORD);
    return secrets.contains(words.get(index))
        || (index > 0 && secrets.contains(words.get(index - 1) + words.get(index)));
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }
}
