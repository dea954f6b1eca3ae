<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1.0</version>
  <name>Example plugin</name>
  <description>A ranking, a backend and a method for Fuzzyplex</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <fuzzyplex.version>0.3.0</fuzzyplex.version>
  </properties>

  <dependencies>
    <!-- Fuzzyplex provides the contracts at run time. -->
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>ranking-spi</artifactId>
      <version>${fuzzyplex.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>solver-spi</artifactId>
      <version>${fuzzyplex.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Only a method needs the core and testkit-methods. -->
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>fuzzy-core</artifactId>
      <version>${fuzzyplex.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>testkit-methods</artifactId>
      <version>${fuzzyplex.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>testkit</artifactId>
      <version>${fuzzyplex.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <properties>
            <configurationParameters>
              jqwik.database =
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <!-- Copies the libraries to target/dependency, where Fuzzyplex looks for them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
