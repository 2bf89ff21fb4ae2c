<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dcopkit</groupId>
    <artifactId>dcopkit</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dcop-formats</artifactId>
  <description>Readers and writers of problem files.</description>

  <dependencies>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <!-- Jackson's YAML parser, used directly: Jackson hides aliases and whether a scalar is quoted. -->
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-globals</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
