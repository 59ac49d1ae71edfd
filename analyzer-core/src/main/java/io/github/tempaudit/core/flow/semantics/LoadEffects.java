package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;

/** The effects that take code from a path, or run a command line. */
record LoadEffects(Disk disk, Recorder recorder, Texts texts, Models models) {
  Call load(Call call, Effect effect) {
    for (Value value : Elements.spread(call.values(effect, 0), call.world())) {
      Text path =
          value instanceof Value.Handle stream
              ? stream.source()
              : value instanceof Value.Content bytes
                  ? bytes.source()
                  : Texts.of(value, call.world());
      loaded(call, path, "loaded here");
    }
    Value first = call.value(effect.operand(0));
    return first instanceof Value.Handle ? call.giving(first) : call;
  }

  private void loaded(Call call, Text path, String label) {
    if (path.isTempPath()) {
      recorder.spelled(path, call.span(), call.world());
      // Whoever owns the first directory below the root can swap all that is in it.
      List<List<Part>> prefixes = Parts.prefixes(path.path());
      boolean below =
          path.root() != null
              && prefixes.size() > 2
              && Location.of(path, call.world()).facts().isShared();
      recorder.emit(
          below ? Texts.at(path, prefixes.get(1)) : path,
          new Action.Loaded(),
          call.span(),
          label,
          call.world());
    }
  }

  /**
   * Runs a command line. Its first word is loaded as code, and so is a word after an interpreter's
   * name. A command such as {@code rm} deletes the other paths, and any other borrows them.
   */
  Call run(Call call, Effect effect) {
    List<Text> words = new ArrayList<>();
    Elements.texts(call.values(effect, 0), call.world())
        .forEach(text -> words.addAll(words(text, call.span())));
    World world = call.world();
    for (int i = 0; i < words.size(); i++) {
      Text word = words.get(i);
      if (i == 0
          || (!isOneOf(words.get(0), Term.REMOTE_LAUNCHER)
              && isOneOf(words.get(i - 1), Term.INTERPRETER))) {
        loaded(call, word, "run here");
      } else if (isOneOf(words.get(0), Term.REMOVER)) {
        world = disk.release(word, Action.Removed.Way.DELETED, call.span(), world);
      } else {
        world = disk.lend(word, call.span(), world);
        if (word.isTempPath() && isOneOf(words.get(0), Term.VIEWER)) {
          recorder.emit(word, new Action.Shown(), call.span(), "shown to the user", world);
        }
      }
      for (List<Part> path : world.entriesIn(word)) {
        world =
            world.update(
                path,
                entry ->
                    entry.with(
                        Uncertainty.MAY_BE_FILLED,
                        entry.isOwed() && entry.is(DiskState.DIRECTORY)));
      }
    }
    return call.in(world);
  }

  private boolean isOneOf(Text word, Term programs) {
    String text = Parts.constant(word.parts());
    return text != null
        && (models.terms(programs).contains(text)
            || models.terms(programs).contains(text.substring(text.lastIndexOf('/') + 1)));
  }

  /**
   * Splits a command at its spaces, so that a temp path in the middle of one string is still seen.
   */
  private List<Text> words(Text command, Span span) {
    if (command.parts().stream()
        .noneMatch(part -> part instanceof Part.Literal literal && literal.text().contains(" "))) {
      return List.of(command);
    }
    List<Text> words = new ArrayList<>();
    List<Part> word = new ArrayList<>();
    for (Part part : command.parts()) {
      if (!(part instanceof Part.Literal literal)) {
        word.add(part);
        continue;
      }
      String[] pieces = literal.text().split(" +", -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          words.add(word(command, word, span));
          word.clear();
        }
        word.addAll(Parts.of(pieces[i]));
      }
    }
    words.add(word(command, word, span));
    return words;
  }

  private Text word(Text command, List<Part> parts, Span span) {
    String constant = Parts.constant(parts);
    return constant != null ? texts.literal(constant, span) : command.withParts(parts);
  }
}
