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
    <!-- The papers' own methods. The Greedy-Dual paper leaves its SVM to its author's earlier one. -->
    <ali>features=greedy-dual:scale=linear:window=30m</ali>
    <ali.svm>${ali}:criterion=accuracy:grid=full:rows=25000</ali.svm>
    <baskaran>scale=linear:criterion=accuracy:c=32768:gamma=32768:tiers=fixed</baskaran>
    <graphs>refresh=30m:count=1000000</graphs>
    <!-- The settings that buy more hits with more traffic, or fewer with less. -->
    <both>embedded=false/true:refresh=never/30m</both>
    <rules>count=1/2/4:confidence=0/0.1/0.2/0.3/0.5/0.7:${both}</rules>
    <edges>support=1/2/4:confidence=0.1/0.3/0.6:count=1/3/100:${both}</edges>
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
          <experiments>
            <!-- Ali, "Performance Improvement of Web Proxy Cache Replacement using Intelligent Greedy-Dual Approaches" -->
            <experiment>
              <name>greedy-dual</name>
              <filter>static</filter>
              <training>7%</training>
              <policies>
                gds:cost=one/packets, svm-gds:cost=one/packets:${ali.svm},
                nb-gds:cost=one/packets:${ali}, c45-gds:cost=one/packets:${ali},
                gdsf:cost=one/packets, svm-gdsf:cost=one/packets:${ali.svm},
                nb-gdsf:cost=one/packets:${ali}, c45-gdsf:cost=one/packets:${ali},
                lru, lfu-da, nnpcr2:scale=linear:window=30m, svm-lru:${ali.svm}, svm-da:${ali.svm}
              </policies>
              <cacheSizes>1MB, 2MB, 4MB, 8MB, 16MB, 32MB, 64MB, 128MB, 256MB, 512MB</cacheSizes>
            </experiment>
            <!-- Baskaran and others, "Study of Combined Web Pre-fetching with Web Caching Based on Machine Learning Technique" -->
            <experiment>
              <name>cluster</name>
              <filter>pages</filter>
              <training>70%</training>
              <policies>
                lfu, lfu+cluster:support=2/4/6/8:${graphs}, svm-lfu:${baskaran}+cluster:support=2/4/6/8:${graphs},
                svm-lfu:${baskaran}:share=20%/80%+cluster:${graphs}, svm-lfu:${baskaran}+cluster:${graphs}:lookback=30m,
                svm-lfu:${baskaran}, svm-lfu:${baskaran}+cluster:confidence=0:${graphs}, svm-lfu:${baskaran}:promote=2+cluster:${graphs},
                c45-lfu:features=baskaran:tiers=fixed+cluster:${graphs}, infinite
              </policies>
              <cacheSizes>0.1%, 1%, 5%, 10%, 25%</cacheSizes>
            </experiment>
            <!-- Huang and others, "Mining Web Logs with PLSA Based Prediction Model to Improve Web Caching Performance" -->
            <experiment>
              <name>plsa</name>
              <filter>static</filter>
              <policies>
                gdsf, ngram-gdsf:visit=30m:refresh=never/30m,
                pn-gram:visit=30m:refresh=never/30m:topics=5/20/50:top=20/200,
                ipn-gram:visit=30m:refresh=never/30m:topics=5/20/50:top=20/200
              </policies>
              <cacheSizes>0.1%, 1%, 5%, 10%</cacheSizes>
            </experiment>
            <!-- Pal and Jain, "A Fast and Efficient Hybrid Approach for Web Caching and Pre-Fetching ..." -->
            <experiment>
              <name>markov</name>
              <filter>static</filter>
              <policies>lru, lru+markov, lru+fp-markov</policies>
              <cacheSizes>0.1%, 1%, 5%, 10%</cacheSizes>
            </experiment>
            <!-- All the prefetchers, at equal traffic. -->
            <experiment>
              <name>traffic</name>
              <filter>static</filter>
              <policies>
                lru, lru+markov:${rules}, lru+fp-markov:${rules}, lru+cluster:scope=user/all:${edges}
              </policies>
              <cacheSizes>1%</cacheSizes>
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
              <criterion>accuracy</criterion>
              <grid>full</grid>
              <rows>25000</rows>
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
