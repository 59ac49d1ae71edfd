// rules: predictable-name
import java.io.File;
import java.io.IOException;
import java.nio.file.*;
import java.util.prefs.Preferences;
import org.springframework.boot.system.ApplicationTemp;

/** The shared directory, as libraries name it or fall back to it. */
class SettingDefaults {
  private byte[] data;

  void preferences(Preferences preferences) throws IOException {
    Files.write(Path.of(preferences.get("spool", "/var/tmp"), "queue"), data); // want predictable-name
  }

  void hadoop(org.apache.hadoop.conf.Configuration conf) throws IOException {
    Files.write(Path.of(conf.get("spool", System.getProperty("java.io.tmpdir")), "jobs"), data); // want predictable-name
  }

  void spring(org.springframework.core.env.Environment environment) throws IOException {
    Files.write(Path.of(environment.getProperty("spool", String.class, "/var/tmp"), "mail"), data); // want predictable-name
  }

  void microProfile(org.eclipse.microprofile.config.Config config) throws IOException {
    Files.write(Path.of(config.getValue("java.io.tmpdir", String.class), "index"), data); // want predictable-name
  }

  void defaultElsewhere(org.apache.commons.configuration2.Configuration config) throws IOException {
    Files.write(Path.of(config.getString("spool", "/var/spool/app"), "queue"), data);
  }

  void json(com.fasterxml.jackson.databind.JsonNode settings) throws IOException {
    Files.write(Path.of(settings.path("spool").asText("/var/tmp"), "events"), data); // want predictable-name
  }

  void netty() throws IOException {
    Files.write(Path.of(io.netty.util.internal.SystemPropertyUtil.get("java.io.tmpdir"), "dump"), data); // want predictable-name
  }

  void okio() throws IOException {
    okio.FileSystem.SYSTEM.sink(okio.FileSystem.SYSTEM_TEMPORARY_DIRECTORY.resolve("trace")).close(); // want predictable-name
  }

  void springBoot() throws IOException {
    Files.write(new File(new ApplicationTemp().getDir("sessions"), "all").toPath(), data); // want predictable-name
  }

  public String springBootHandedOn(org.example.Broker broker) {
    String directory = new ApplicationTemp().getDir("queues").getAbsolutePath();
    broker.setJournal(directory + "/journal");
    return directory;
  }

  void injected(@org.eclipse.microprofile.config.inject.ConfigProperty(name = "java.io.tmpdir") String base) throws IOException {
    Files.write(Path.of(base, "ledger"), data); // want predictable-name
  }

  void template(org.springframework.core.env.Environment environment) throws IOException {
    Files.write(Path.of(environment.resolvePlaceholders("${java.io.tmpdir}/outbox")), data); // want predictable-name
  }

  void logPattern() throws IOException {
    new java.util.logging.FileHandler("%t/setup%g.log", 1024, 2); // want predictable-name
  }

  void logPatternAtHome() throws IOException {
    new java.util.logging.FileHandler("%h/setup.log");
  }
}
