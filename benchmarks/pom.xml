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

  <artifactId>benchmarks</artifactId>
  <name>Fuzzyplex benchmarks</name>
  <description>Speed comparisons and the ranking study</description>

  <properties>
    <fuzzyplex.application>true</fuzzyplex.application>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>fuzzy-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>formats-mathprog</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>formats-solver-sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>ranking-impls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>solver-simplex</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>solver-ortools</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- The class path for benchmarks/run. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath</outputFile>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
