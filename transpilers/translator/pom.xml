<?xml version="1.0" encoding="UTF-8"?>
<!-- Nothing is built from this file. The command asks Maven for the class path that it describes. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>javalib</groupId>
  <artifactId>javalib-jsweet</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.jsweet</groupId>
      <artifactId>jsweet-core</artifactId>
      <version>6.3.0</version>
    </dependency>
  </dependencies>
</project>
