<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>benchmarks</artifactId>
  <version>1</version>
</project>
