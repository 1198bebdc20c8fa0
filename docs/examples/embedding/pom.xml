<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>embedding</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.judgecall</groupId>
      <artifactId>judgecall</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>compile exec:exec</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-classpath</argument>
            <classpath/>
            <argument>example.Examples</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For a host without house rules. -->
    <profile>
      <id>lean</id>
      <dependencies>
        <dependency>
          <groupId>dev.judgecall</groupId>
          <artifactId>judgecall</artifactId>
          <version>1.0.0</version>
          <exclusions>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-xml-support</artifactId></exclusion>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-model-codegen</artifactId></exclusion>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-drl-parser</artifactId></exclusion>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-drl-ast</artifactId></exclusion>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-drl-extensions</artifactId></exclusion>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-ecj</artifactId></exclusion>
            <exclusion><groupId>org.drools</groupId><artifactId>drools-commands</artifactId></exclusion>
            <exclusion><groupId>org.kie</groupId><artifactId>kie-util-maven-support</artifactId></exclusion>
            <exclusion><groupId>org.kie</groupId><artifactId>kie-util-xml</artifactId></exclusion>
            <exclusion><groupId>org.antlr</groupId><artifactId>antlr-runtime</artifactId></exclusion>
            <exclusion><groupId>tools.jackson.core</groupId><artifactId>jackson-databind</artifactId></exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
