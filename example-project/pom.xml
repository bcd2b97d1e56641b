<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.cachesim</groupId>
  <artifactId>example-project</artifactId>
  <version>0.1.0</version>
  <packaging>${example.packaging}</packaging>
  <name>cachesim example</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Nothing is compiled unless the profile own-policy is on. -->
    <example.packaging>pom</example.packaging>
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
              <policies>lru, gdsf, svm-gdsf, horizon</policies>
              <cacheSizes>1MB, 4MB, 16MB, 64MB</cacheSizes>
              <thresholds>
                <threshold>
                  <policy>gdsf</policy>
                  <cacheSize>16MB</cacheSize>
                  <metric>hitRatio</metric>
                  <minimum>70%</minimum>
                </threshold>
                <threshold>
                  <policy>svm-gdsf</policy>
                  <metric>hitRatio</metric>
                  <over>lru</over>
                  <minimumGain>5%</minimumGain>
                </threshold>
                <!-- Against src/cachesim/baseline/proxy.json, which mvn cachesim:baseline writes. -->
                <threshold>
                  <policy>gdsf</policy>
                  <metric>byteHitRatio</metric>
                  <maximumDrop>0.005</maximumDrop>
                </threshold>
              </thresholds>
            </experiment>
            <!-- Fails when a change to nginx.conf costs more than a point of hits. -->
            <experiment>
              <name>nginx</name>
              <trace>nginx/access.log.gz</trace>
              <serverConfig>nginx/nginx.conf</serverConfig>
              <thresholds>
                <threshold>
                  <metric>hitRatio</metric>
                  <maximumDrop>0.01</maximumDrop>
                </threshold>
              </thresholds>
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

  <profiles>
    <!-- mvn verify -Pown-policy: builds src/main/java/example/SmallLru.java and holds it to a gate. -->
    <profile>
      <id>own-policy</id>
      <properties>
        <example.packaging>jar</example.packaging>
        <maven.compiler.release>17</maven.compiler.release>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.cachesim</groupId>
          <artifactId>cache-algorithms</artifactId>
          <version>0.1.0</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
          <version>5.14.5</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <version>3.14.1</version>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
          </plugin>
          <plugin>
            <groupId>org.cachesim</groupId>
            <artifactId>cachesim-maven-plugin</artifactId>
            <configuration>
              <experiments combine.self="override">
                <experiment>
                  <name>own-policy</name>
                  <trace>logs/generated.log.gz</trace>
                  <policies>lru, gdsf, small-lru:percent=1/5</policies>
                  <cacheSizes>1MB, 4MB, 16MB</cacheSizes>
                  <thresholds>
                    <threshold>
                      <policy>small-lru</policy>
                      <metric>hitRatio</metric>
                      <over>lru</over>
                      <minimumGain>2%</minimumGain>
                    </threshold>
                  </thresholds>
                </experiment>
              </experiments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
