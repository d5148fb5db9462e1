<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thalweg-model</artifactId>
  <description>The basin, the evaluator and the models</description>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>thalweg-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>thalweg-formats</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <!-- Every synthetic basin takes its settings from the demo's template. -->
      <resource>
        <directory>../templates</directory>
        <includes><include>settings.ini</include></includes>
        <targetPath>org/thalweg/internal/model/synthetic</targetPath>
      </resource>
    </resources>
  </build>
</project>
