<?xml version="1.0" encoding="UTF-8"?>
<!-- A J2CL application. The profile is all that it takes to move it to javalib. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>javalib.test</groupId>
  <artifactId>app</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.jsinterop</groupId>
      <artifactId>jsinterop-annotations</artifactId>
      <version>2.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.kie.j2cl.tools</groupId>
        <artifactId>j2cl-maven-plugin</artifactId>
        <version>0.23.1</version>
        <configuration>
          <compilationLevel>ADVANCED_OPTIMIZATIONS</compilationLevel>
          <webappDirectory>war</webappDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>javalib</id>
      <dependencies>
        <dependency>
          <groupId>javalib</groupId>
          <artifactId>javalib-j2cl</artifactId>
          <version>${javalib.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.kie.j2cl.tools</groupId>
            <artifactId>j2cl-maven-plugin</artifactId>
            <configuration>
              <jreJsZip>javalib:javalib-j2cl:jar:jszip:${javalib.version}</jreJsZip>
              <jreJar>javalib:javalib-j2cl:jar:jre:${javalib.version}</jreJar>
              <bootstrapClasspath>javalib:javalib-j2cl:jar:jre:${javalib.version}</bootstrapClasspath>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
