<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.cachesim</groupId>
  <artifactId>example-project</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>cachesim example</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.cachesim</groupId>
        <artifactId>cachesim-maven-plugin</artifactId>
        <version>0.1.0</version>
        <configuration>
          <experiments>
            <experiment>
              <name>proxy</name>
              <!-- A generated log, not real traffic: see README.md. Put your own here. -->
              <trace>logs/generated.log.gz</trace>
              <policies>lru, gdsf</policies>
              <cacheSizes>1MB, 4MB, 16MB, 64MB</cacheSizes>
            </experiment>
          </experiments>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>evaluate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
