import java.io.File;

class Logging {
  void onlyPrinted(
      org.slf4j.Logger slf4j,
      org.apache.log4j.Logger log4j,
      org.apache.logging.log4j.Logger log4j2,
      org.apache.commons.logging.Log commons,
      java.util.logging.Logger jdk) {
    File old = new File(System.getProperty("java.io.tmpdir"), "cache");
    slf4j.warn("no longer used: {}", old);
    slf4j.atInfo().log("no longer used: {}", old);
    log4j.fatal(old);
    log4j2.printf(null, "%s", old);
    commons.debug(old);
    jdk.fine(old.getPath());
  }

  void printedFluently(org.slf4j.Logger slf4j, org.apache.logging.log4j.Logger log4j2) {
    File old = new File(System.getProperty("java.io.tmpdir"), "cache");
    slf4j.atWarn().setMessage("no longer used: {}").addArgument(old).log();
    log4j2.atDebug().withLocation().log(old);
    com.google.common.flogger.FluentLogger.forEnclosingClass().atInfo().log("%s", old);
  }

  void notEveryLogIsALogger(com.acme.Journal journal) {
    journal.log(new File(System.getProperty("java.io.tmpdir"), "journal")); // want predictable-name
  }

  void unknownCodeMayUseIt(com.acme.Cache cache) {
    cache.storeIn(new File(System.getProperty("java.io.tmpdir"), "cache")); // want predictable-name
  }
}
