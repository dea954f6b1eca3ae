<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fuzzyplex</groupId>
    <artifactId>fuzzyplex</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>Speed comparisons and the ranking study</description>

  <dependencies>
    <dependency>
      <groupId>org.fuzzyplex</groupId>
      <artifactId>fuzzy-core</artifactId>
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
  </dependencies>
</project>
