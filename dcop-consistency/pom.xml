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

  <artifactId>dcop-consistency</artifactId>
  <description>Soft local consistency propagators.</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <excludedTestClasses>org.dcopkit.consistency.DualBoundTest</excludedTestClasses>
  </properties>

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
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-globals</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.github.siom79.japicmp</groupId>
          <artifactId>japicmp-maven-plugin</artifactId>
          <configuration>
            <!-- The released superclass of the propagators is package-private, and so is the interface round their messages. -->
            <parameter>
              <excludes combine.children="append">
                <exclude>org.dcopkit.consistency.SoftMessage$Projection</exclude>
              </excludes>
              <overrideCompatibilityChangeParameters>
                <overrideCompatibilityChangeParameter>
                  <compatibilityChange>SUPERCLASS_REMOVED</compatibilityChange>
                  <binaryCompatible>true</binaryCompatible>
                  <sourceCompatible>true</sourceCompatible>
                  <semanticVersionLevel>PATCH</semanticVersionLevel>
                </overrideCompatibilityChangeParameter>
              </overrideCompatibilityChangeParameters>
            </parameter>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
