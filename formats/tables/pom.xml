<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fuzzyplex</groupId>
    <artifactId>fuzzyplex</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>formats-tables</artifactId>
  <name>Fuzzyplex table formats</name>
  <description>Models and estimates from CSV, TSV, xlsx and xls tables</description>

  <dependencies>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>fuzzy-model</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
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
      <groupId>org.fuzzyplex</groupId>
      <artifactId>fuzzy-core</artifactId>
      <scope>test</scope>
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
                    <include>org.fuzzyplex:ranking-spi</include>
                    <include>org.fuzzyplex:solver-spi</include>
                    <include>org.fuzzyplex:option-spi</include>
                    <include>org.fuzzyplex:fuzzy-model</include>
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
