<?xml version="1.0" encoding="UTF-8"?>
<!-- Only fetches the GWT compiler. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>javalib.test</groupId>
  <artifactId>gwt-compiler</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>org.gwtproject</groupId>
      <artifactId>gwt-user</artifactId>
      <version>2.13.0</version>
    </dependency>
    <dependency>
      <groupId>org.gwtproject</groupId>
      <artifactId>gwt-dev</artifactId>
      <version>2.13.0</version>
    </dependency>
  </dependencies>
</project>
