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

  <artifactId>dcop-cli</artifactId>
  <description>The dcop command.</description>

  <dependencies>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-cluster</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-benchmarks</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-algorithms</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-consistency</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-globals</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dcopkit</groupId>
      <artifactId>dcop-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
