<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fuzzyplex</groupId>
    <artifactId>fuzzyplex</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>reports</artifactId>
  <name>Fuzzyplex reports</name>
  <description>Results and comparisons as text, JSON, CSV, xlsx, LaTeX and HTML</description>

  <dependencies>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>fuzzy-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.jr</groupId>
      <artifactId>jackson-jr-objects</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>method-impls</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>formats-mathprog</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>formats-tables</artifactId>
      <!-- It keeps POI's log off standard error, in a program that has no logging of its own. -->
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>ranking-impls</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>solver-simplex</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>module-boundary</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>org.fuzzyplex</exclude>
                  </excludes>
                  <includes>
                    <include>org.fuzzyplex:option-spi</include>
                    <include>org.fuzzyplex:ranking-spi</include>
                    <include>org.fuzzyplex:solver-spi</include>
                    <include>org.fuzzyplex:fuzzy-model</include>
                    <include>org.fuzzyplex:fuzzy-core</include>
                    <include>org.fuzzyplex:formats-tables:*:*:runtime</include>
                    <include>org.fuzzyplex:*:*:*:test</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
