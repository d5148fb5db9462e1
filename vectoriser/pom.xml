<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thalweg-vectoriser</artifactId>
  <description>Turns the models' equations into Vector API loops while they are compiled</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Or javac would try to run this module's processor on the module itself. -->
          <execution>
            <id>default-compile</id>
            <configuration><proc>none</proc></configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration><proc>none</proc></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
