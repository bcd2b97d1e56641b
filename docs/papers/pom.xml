<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.cachesim</groupId>
  <artifactId>papers</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>cachesim papers</name>
  <description>The experiments of five papers, on one log. ../papers.md has the commands and the results.</description>

  <properties>
    <!-- The folder of traces, as an absolute path, and the log in it. -->
    <traces>${user.dir}/traces</traces>
    <log>epa-1995.log.gz</log>
    <cachesim.seed>1</cachesim.seed>
    <!-- Give a run with other settings a name of its own, to keep it out of the tables. -->
    <run>seed-${cachesim.seed}</run>
    <results>${project.build.directory}/${log}/${run}</results>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.cachesim</groupId>
        <artifactId>cachesim-maven-plugin</artifactId>
        <version>0.1.0</version>
        <configuration>
          <trace>${traces}/${log}</trace>
          <outputDirectory>${results}</outputDirectory>
          <!-- scale=linear is the papers' scaling, and log is our default. nb and c45 see only the order of values. -->
          <experiments>
            <!-- Ali, "Performance Improvement of Web Proxy Cache Replacement using Intelligent Greedy-Dual Approaches" -->
            <experiment>
              <name>greedy-dual</name>
              <filter>static</filter>
              <policies>
                gds, svm-gds:scale=linear/log, nb-gds:scale=linear, c45-gds:scale=linear,
                gdsf, svm-gdsf:scale=linear/log, nb-gdsf:scale=linear, c45-gdsf:scale=linear,
                lru, lfu-da, nnpcr2:scale=linear, svm-lru:scale=linear/log, svm-da:scale=linear/log
              </policies>
              <cacheSizes>1MB, 2MB, 4MB, 8MB, 16MB, 32MB, 64MB, 128MB, 256MB, 512MB</cacheSizes>
            </experiment>
            <!-- Baskaran and others, "Study of Combined Web Pre-fetching with Web Caching Based on Machine Learning Technique" -->
            <experiment>
              <name>cluster</name>
              <filter>pages</filter>
              <training>70%</training>
              <policies>
                lfu, lfu+cluster:support=2/4/6/8, svm-lfu:scale=linear/log+cluster:support=2/4/6/8, infinite
              </policies>
              <cacheSizes>0.1%, 1%, 5%, 10%, 25%</cacheSizes>
            </experiment>
            <!-- Huang and others, "Mining Web Logs with PLSA Based Prediction Model to Improve Web Caching Performance" -->
            <experiment>
              <name>plsa</name>
              <filter>static</filter>
              <policies>gdsf, ngram-gdsf, pn-gram, ipn-gram</policies>
              <cacheSizes>0.1%, 1%, 5%, 10%</cacheSizes>
            </experiment>
            <!-- Pal and Jain, "A Fast and Efficient Hybrid Approach for Web Caching and Pre-Fetching ..." -->
            <experiment>
              <name>markov</name>
              <filter>static</filter>
              <policies>lru, lru+markov, lru+fp-markov</policies>
              <cacheSizes>0.1%, 1%, 5%, 10%</cacheSizes>
            </experiment>
          </experiments>
        </configuration>
        <executions>
          <execution>
            <id>caches</id>
            <goals>
              <goal>evaluate</goal>
            </goals>
          </execution>
          <!-- Ali, Shamsuddin and Ismail, "Web Proxy Cache Content Classification based on Support Vector Machine" -->
          <execution>
            <id>as-published</id>
            <phase>verify</phase>
            <goals>
              <goal>classify</goal>
            </goals>
            <configuration>
              <classifiers>svm, anfis</classifiers>
              <filter>static</filter>
              <scale>linear</scale>
              <split>random</split>
              <outputDirectory>${results}/as-published</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>our-defaults</id>
            <phase>verify</phase>
            <goals>
              <goal>classify</goal>
            </goals>
            <configuration>
              <classifiers>svm, anfis</classifiers>
              <filter>static</filter>
              <outputDirectory>${results}/our-defaults</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
