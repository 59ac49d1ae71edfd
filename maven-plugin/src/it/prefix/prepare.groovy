import java.nio.file.Files

// A copy of the plugin's module, to be installed as a user would.
def checkout = new File(checkoutDirectory).toPath()
['pom.xml', 'THIRD-PARTY-NOTICES.txt', 'maven-plugin/pom.xml', 'maven-plugin/src/main'].each { part ->
  Files.walk(checkout.resolve(part)).filter { Files.isRegularFile(it) }.forEach { file ->
    def copy = basedir.toPath().resolve('checkout').resolve(checkout.relativize(file))
    Files.createDirectories(copy.parent)
    Files.copy(file, copy)
  }
}
new File(localRepositoryPath, 'io/github/tempaudit/maven-metadata-local.xml').delete()
return true
