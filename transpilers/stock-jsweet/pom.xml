<?xml version="1.0" encoding="UTF-8"?>
<!-- Nothing is built from this file. Maven copies JSweet's jars from it, as docs/jsweet.md shows. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>javalib</groupId>
  <artifactId>stock-jsweet</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.jsweet</groupId>
      <artifactId>jsweet-transpiler</artifactId>
      <version>3.1.0</version>
      <exclusions>
        <!-- Unpublished, and needed only for source maps. -->
        <exclusion>
          <groupId>org.jsweet.ext</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jsweet</groupId>
      <artifactId>jsweet-core</artifactId>
      <version>6.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
