<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>my-plugins</artifactId>
  <version>1.0</version>
  <description>Plugins of each kind. Copy this folder to start your own.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <dcopkit.version>0.1.0-SNAPSHOT</dcopkit.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-api</artifactId>
      <version>${dcopkit.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Only for a propagator that extends ShiftingPropagator. -->
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-consistency</artifactId>
      <version>${dcopkit.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-testkit</artifactId>
      <version>${dcopkit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
