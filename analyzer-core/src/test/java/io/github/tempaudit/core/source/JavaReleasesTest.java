package io.github.tempaudit.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaReleasesTest {
  private static final int NOT_STATED = 0;
  private static final String PLUGIN =
      "<build><plugins><plugin><artifactId>%s</artifactId><configuration>%s</configuration></plugin></plugins></build>";

  @TempDir Path root;
  private Path module;

  @BeforeEach
  void createModule() throws IOException {
    Files.createDirectory(root.resolve(".git"));
    module = Files.createDirectory(root.resolve("module"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<maven.compiler.source>1.8</maven.compiler.source> | 8",
        "<maven.compiler.source>8</maven.compiler.source><maven.compiler.release>11</maven.compiler.release> | 11",
        "<maven.compiler.source>1.${minor}</maven.compiler.source><minor>7</minor> | 7",
        "<!-- <maven.compiler.release>17</maven.compiler.release> --> | 0",
        "<maven.compiler.release>${from.elsewhere}</maven.compiler.release> | 0",
        "<maven.compiler.release>${a}</maven.compiler.release><a>${a}${a}</a> | 0",
        "<java.version>17</java.version> | 0"
      })
  void aPomsProperties(String properties, int release) throws IOException {
    pom(module, "<properties>" + properties + "</properties>");
    assertThat(release()).isEqualTo(release);
  }

  @Test
  void onlyTheCompilerPluginCountsAndItGoesBeforeItsProperty() throws IOException {
    String property = "<properties><maven.compiler.source>17</maven.compiler.source></properties>";
    pom(module, property + PLUGIN.formatted("maven-compiler-plugin", "<source>8</source>"));
    assertThat(release()).isEqualTo(8);
    pom(module, property + PLUGIN.formatted("maven-javadoc-plugin", "<source>8</source>"));
    assertThat(release()).isEqualTo(17);
  }

  @Test
  void aParentCountsWithTheChildsPropertiesButAnAggregatorDoesNot() throws IOException {
    pom(
        root,
        "<artifactId>top</artifactId><properties><level>17</level></properties>"
            + PLUGIN.formatted("maven-compiler-plugin", "<release>${level}</release>"));
    String child =
        "<parent><artifactId>%s</artifactId></parent><properties><level>11</level></properties>";
    pom(module, child.formatted("top"));
    assertThat(release()).isEqualTo(11);
    pom(module, child.formatted("other"));
    assertThat(release()).isEqualTo(NOT_STATED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sourceCompatibility = JavaVersion.VERSION_1_8 | 8",
        "java { sourceCompatibility = \"11\" } | 11",
        "tasks.withType<JavaCompile> { options.release.set(11) } | 11",
        "// options.release = 8 | 17",
        "ext.release = \"2.4.1\" | 17",
        "ext.release = \"2\" | 17"
      })
  void theLowestThatTheGradleScriptsState(String line, int release) throws IOException {
    Files.writeString(root.resolve("build.gradle"), "languageVersion = JavaLanguageVersion.of(17)");
    Files.writeString(module.resolve("build.gradle.kts"), line);
    assertThat(release()).isEqualTo(release);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<source><targetVersion>17</targetVersion></source><source><lang>resources</lang></source> | 17",
        "<source><targetVersion>21</targetVersion></source><source><directory>a</directory></source> | 11",
        "<source><scope>test</scope><targetVersion>21</targetVersion></source> | 11"
      })
  void theSourcesOfMaven4(String sources, int release) throws IOException {
    pom(
        module,
        "<properties><maven.compiler.release>11</maven.compiler.release></properties><build><sources>"
            + sources
            + "</sources></build>");
    assertThat(release()).isEqualTo(release);
    assertThat(JavaReleases.withTargetVersions(module.resolve("pom.xml"), 11)).isEqualTo(release);
  }

  private static void pom(Path directory, String content) throws IOException {
    Files.writeString(
        directory.resolve("pom.xml"), "<project xmlns=\"x\">" + content + "</project>");
  }

  private int release() {
    return new JavaReleases().of(module.resolve("src/main/java/A.java")).orElse(NOT_STATED);
  }
}
