package io.github.tempaudit.core.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a repository's history with the installed git. Only commands that read objects are used:
 * unlike status, diff, archive and checkout, they run no hook, filter or monitor that the
 * repository configures. Every transport is forbidden, since a partial clone would fetch through
 * one.
 */
public final class Git {
  /**
   * One entry of a commit's tree, by its path from the repository's root.
   *
   * @param isMissing whether this is a partial clone that lacks its content
   */
  record Item(String mode, String id, String path, boolean isMissing) {
    boolean isLink() {
      return mode.equals("120000");
    }

    boolean isFile() {
      return mode.startsWith("100");
    }

    boolean isSubmodule() {
      return mode.equals("160000");
    }
  }

  /** Opens the place for the content of one file. */
  interface Sink {
    OutputStream open(Item item) throws IOException;
  }

  private record Output(int exit, String out, String complaint) {}

  /** Git sets these for a hook, where they would point a submodule at the outer repository. */
  private static final List<String> REPOSITORY_VARIABLES =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR");

  private static final int BLOCK_BYTES = 1 << 16;

  private final Path root;

  public Git(Path root) {
    this.root = root;
  }

  public Path root() {
    return root;
  }

  /** The commit at which HEAD and a revision parted. What is being merged counts as HEAD's. */
  public String mergeBase(String revision) throws IOException {
    boolean shallow = require("rev-parse", "--is-shallow-repository").strip().equals("true");
    Optional<String> other = commit(revision);
    if (other.isEmpty()) {
      throw new GitException(
          "git knows no commit '"
              + revision
              + "'; name a branch, tag or commit that has been fetched, such as origin/main"
              + fetchAdvice(revision, shallow));
    } else if (commit("HEAD").isEmpty()) {
      throw new GitException("this branch has no commit yet, so scan all of it instead");
    }
    List<String> command = new ArrayList<>(List.of("merge-base", other.get(), "HEAD"));
    commit("MERGE_HEAD").ifPresent(command::add);
    Output base = run(command.toArray(String[]::new));
    if (base.exit() != 0) {
      throw new GitException(
          "HEAD and '"
              + revision
              + "' have no commit in common"
              + (shallow
                  ? fetchAdvice(revision, true)
                  : "; name the branch that this one started from"));
    }
    return base.out().strip();
  }

  /** A clone of a single branch fetches another only if it is named. */
  private String fetchAdvice(String revision, boolean shallow) throws IOException {
    List<String> remotes = require("remote").lines().toList();
    Optional<String> remote =
        remotes.stream().filter(it -> revision.startsWith(it + "/")).findFirst();
    String from =
        remote.orElse(remotes.isEmpty() || remotes.contains("origin") ? "origin" : remotes.get(0));
    String branch = revision.substring(remote.map(name -> name.length() + 1).orElse(0));
    boolean isBranch =
        !remotes.isEmpty()
            && branch.matches("\\w[\\w./-]*")
            && !branch.matches("HEAD|\\p{XDigit}{7,}");
    String command =
        "'git fetch "
            + (shallow ? "--unshallow " : "")
            + from
            + (isBranch
                ? " " + branch + ":" + (remote.isPresent() ? "refs/remotes/" : "") + revision
                : "")
            + "'";
    if (shallow) {
      return "; this clone is shallow, so run "
          + command
          + ", or check out with 'fetch-depth: 0' on GitHub or 'GIT_DEPTH: 0' on GitLab";
    }
    return isBranch ? "; or run " + command : "";
  }

  /** For a submodule, at the commit that its parent had. */
  void requireCommit(String id) throws IOException {
    if (commit(id).isEmpty()) {
      throw new GitException(
          "the submodule %s lacks its earlier commit %s; run 'git fetch origin %s' there"
              .formatted(root, id, id));
    }
  }

  Optional<String> commit(String revision) throws IOException {
    if (revision.isEmpty() || revision.startsWith("-") || revision.startsWith("^")) {
      return Optional.empty();
    }
    Output id = run("rev-parse", "--verify", "--quiet", revision + "^{commit}");
    return id.exit() == 0 ? Optional.of(id.out().strip()) : Optional.empty();
  }

  List<Item> tree(String commit) throws IOException {
    // Unlike the other commands, this one lists what a partial clone lacks, and does not ask for
    // it.
    Output objects =
        run("rev-list", "--objects", "--no-walk", "--no-object-names", "--missing=print", commit);
    Set<String> missing =
        objects
            .out()
            .lines()
            .filter(line -> line.startsWith("?"))
            .map(line -> line.substring(1))
            .collect(Collectors.toSet());
    Output tree = run("ls-tree", "-r", "-z", "--full-tree", commit);
    if (tree.exit() != 0) {
      throw missing.isEmpty() ? unreadable(tree) : partialClone("the directories of " + commit);
    }
    return Stream.of(tree.out().split("\0", -1))
        .filter(line -> !line.isEmpty())
        .map(line -> line.split("[ \t]", 4))
        .map(fields -> new Item(fields[0], fields[2], fields[3], missing.contains(fields[2])))
        .toList();
  }

  static GitException partialClone(String lacking) {
    return new GitException(
        "this clone lacks "
            + lacking
            + ", and tempaudit fetches nothing; clone without --filter, or run"
            + " 'git fetch --refetch --no-filter'");
  }

  /** Reads files as they are stored, with no filter or conversion. */
  void read(List<Item> files, Sink sink) throws IOException {
    Process process = command("cat-file", "--batch").redirectError(Redirect.DISCARD).start();
    try (OutputStream requests = process.getOutputStream();
        InputStream answers = new BufferedInputStream(process.getInputStream())) {
      for (Item file : files) {
        requests.write((file.id() + "\n").getBytes(UTF_8));
        requests.flush();
        String[] header = line(answers).split(" ", -1);
        if (header.length != 3) {
          throw partialClone("the earlier content of " + file.path());
        }
        try (OutputStream content = sink.open(file)) {
          copy(answers, Long.parseLong(header[2]), content);
        }
        line(answers);
      }
    } finally {
      process.destroy();
    }
  }

  private static void copy(InputStream in, long length, OutputStream out) throws IOException {
    for (long left = length; left > 0; left -= BLOCK_BYTES) {
      int wanted = (int) Math.min(left, BLOCK_BYTES);
      byte[] block = in.readNBytes(wanted);
      if (block.length < wanted) {
        throw new EOFException("git's output ended early");
      }
      out.write(block);
    }
  }

  private static String line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
    }
    return line.toString(UTF_8);
  }

  private String require(String... arguments) throws IOException {
    Output output = run(arguments);
    if (output.exit() != 0) {
      throw unreadable(output);
    }
    return output.out();
  }

  private GitException unreadable(Output output) {
    return new GitException("git cannot read " + root + ": " + output.complaint());
  }

  private Output run(String... arguments) throws IOException {
    Process process = command(arguments).start();
    FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
    new Thread(errors, "git-errors").start();
    try (InputStream out = process.getInputStream()) {
      process.getOutputStream().close();
      String text = new String(out.readAllBytes(), UTF_8);
      String complaint = new String(errors.get(), UTF_8).strip().replaceAll("\\s+", " ");
      return new Output(process.waitFor(), text, complaint);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      process.destroy();
    }
  }

  private ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of(executable(), "--no-pager"));
    command.addAll(List.of("-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    Map<String, String> environment = builder.environment();
    REPOSITORY_VARIABLES.forEach(environment::remove);
    environment.put("GIT_ALLOW_PROTOCOL", "none");
    environment.put("GIT_NO_LAZY_FETCH", "1");
    return builder;
  }

  /** Left to the system, the search could take a program of that name from the scanned tree. */
  private static String executable() {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .filter(directory -> !directory.isEmpty())
        .flatMap(directory -> Stream.of("git", "git.exe").map(name -> new File(directory, name)))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .map(File::getPath)
        .findFirst()
        .orElseThrow(
            () ->
                new GitException(
                    "comparing with an earlier commit needs git; install it, or add it to the PATH"));
  }
}
