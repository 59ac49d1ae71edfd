package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The language server through the launcher, and under the real Neovim. */
@DisabledOnOs(OS.WINDOWS)
class ServerIT {
  @TempDir Path directory;

  @Test
  @Tag("other-programs")
  void theManualsSetUpGivesNeovimASquiggleAndAQuickFix() throws Exception {
    Repository project = new Repository(directory.resolve("my work"));
    Shell shell = project.shell;
    shell.assumeInstalled("nvim");
    String page = Files.readString(Shell.CHECKOUT.resolve("docs/editors.md"));
    Files.writeString(
        directory.resolve("init.lua"), page.split("```lua\n", -1)[1].split("```", -1)[0]);
    shell.set("XDG_STATE_HOME", directory.resolve("state").toString());
    shell.set("SCRIPT", Path.of("src/test/resources/editing.lua").toAbsolutePath().toString());
    project.method("src/A.java", "");
    project.commit();

    assertThat(
            shell.output(
                "nvim --headless -n -i NONE -u ../init.lua src/A.java -c 'lua vim.schedule(function() dofile(vim.env.SCRIPT) end)' </dev/null"))
        .containsSubsequence(
            "shared-permissions under File.createTempFile(\"abc\", null)\n",
            "hover: # shared-permissions",
            "offered: Fix: ",
            "offered: Suppress shared-permissions here",
            "now: /* é😀 */ File f = Files.createTempFile(");
    assertThat(shell.output("git status --porcelain")).isEmpty();
  }

  @Test
  void inputThatIsNotTheProtocolGetsNoStackTrace() throws Exception {
    Run run =
        new Shell(directory)
            .run(
                "printf 'hello\\r\\n\\r\\nContent-Length: x\\r\\n\\r\\nContent-Length: 2\\r\\n\\r\\n{]' | tempaudit server --stdio");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).startsWith("warning: ").doesNotContain("\tat ");
  }
}
