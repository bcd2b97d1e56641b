<!--
  A user's project as commit 481c5da ran it, with every element that it knew. That commit wrote the
  baselines, the saved models under out/.cache and the files under written. Never renew any of them.
  The logs come from the goal generate, two of them in another layout.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>first-release</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <cachesim.version>@project.version@</cachesim.version>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.cachesim</groupId>
      <artifactId>cache-algorithms</artifactId>
      <version>${cachesim.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.cachesim</groupId>
        <artifactId>cachesim-maven-plugin</artifactId>
        <version>${cachesim.version}</version>
        <configuration>
          <outputDirectory>out</outputDirectory>
          <threads>2</threads>
          <haltOnFailure>false</haltOnFailure>
          <experiments>
            <experiment>
              <name>catalog</name>
              <trace>${project.basedir}/logs/squid.log.gz</trace>
              <policies>
                lru, fifo, random, clock, lfu, size, lfu-da, gds, gdsf:cost=one/packets/latency/size,
                sieve, s3-fifo, arc, slru, 2q, lirs, lru-k, w-tinylfu, hyperbolic, lhd,
                horizon:objective=hits/bytes/latency,
                svm-gdsf, nb-gds, c4.5-da, anfis-lru, mlp-lfu, nnpcr2, ngram-gdsf, pn-gram, ipn-gram,
                infinite, belady, belady-size,
                lru+second-hit, lru+max-size:bytes=16KB, lru+tinylfu, lru+adaptsize,
                lfu+cluster:scope=all, lru+markov:embedded=true, lru+fp-markov,
                hoard:bonus=50/500, hoard+follow
              </policies>
              <cacheSizes>10%</cacheSizes>
              <thresholds>
                <threshold><metric>hitRatio</metric><maximumDrop>0</maximumDrop></threshold>
              </thresholds>
            </experiment>
            <experiment>
              <name>defaults</name>
              <trace>logs/squid.log.gz</trace>
              <thresholds>
                <threshold><metric>byteHitRatio</metric><maximumDrop>0</maximumDrop></threshold>
              </thresholds>
            </experiment>
            <experiment>
              <name>elements</name>
              <trace>logs/nginx.log*</trace>
              <logFormat>$msec|${remote_addr}|$request_method|$request_uri|$body_bytes_sent|$status</logFormat>
              <filter>static</filter>
              <size-change>new-object</size-change>
              <training>50</training>
              <policies>
                <policy>lru</policy>
                <policy>GDSF, random</policy>
                <policy/>
              </policies>
              <cacheSizes>
                <cacheSize>256KB</cacheSize>
                <cacheSize>${no.such.property}</cacheSize>
              </cacheSizes>
              <ttl>2m</ttl>
              <seed>7</seed>
              <thresholds>
                <threshold>
                  <policy>gdsf</policy>
                  <cacheSize>256k</cacheSize>
                  <metric>hitRatio</metric>
                  <minimum>1%</minimum>
                  <maximum>0.99</maximum>
                  <over>lru</over>
                  <minimumGain>-5%</minimumGain>
                  <maximumDrop>0</maximumDrop>
                </threshold>
                <threshold><metric>trafficRatio</metric><maximum>0.01</maximum></threshold>
              </thresholds>
            </experiment>
            <experiment>
              <name>study</name>
              <trace>logs/study</trace>
              <eachFile>true</eachFile>
              <format>csv</format>
              <columns>time=at:ms, url=where, size=n</columns>
              <policies>lru, gdsf</policies>
              <cacheSizes>20%</cacheSizes>
              <thresholds>
                <threshold><metric>hitRatio</metric><maximumDrop>0</maximumDrop></threshold>
              </thresholds>
            </experiment>
          </experiments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
