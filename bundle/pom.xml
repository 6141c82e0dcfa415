<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.jmeblur</groupId>
    <artifactId>jme-blur</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>bundle</artifactId>
  <packaging>pom</packaging>
  <name>jme-blur bundle</name>
  <description>The zip that holds a whole release.</description>

  <!-- These only make Maven build the jars first. -->
  <dependencies>
    <dependency>
      <groupId>io.github.jmeblur</groupId>
      <artifactId>blur-filter</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.jmeblur</groupId>
      <artifactId>sample-game</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>jme-blur-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <descriptors>
                <descriptor>contents.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
