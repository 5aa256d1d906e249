<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccp</groupId>
    <artifactId>org.ccp.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ccp.workbench</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>
    The workbench that "ccp ide" starts: a plain Eclipse, into which the zipped update site is installed as a user would
    install it. It is built on its own, after the site, so it sees nothing of CCP but the site.
  </description>

  <properties>
    <platform.sites>${project.baseUri}target/repository</platform.sites>
    <platform.units>org.ccp.workbench</platform.units>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <destination>${project.build.directory}/workbench</destination>
          <profile>DefaultProfile</profile>
          <roaming>true</roaming>
        </configuration>
        <executions>
          <execution>
            <id>install-platform</id>
            <phase>verify</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>${platform.sites}</repositories>
              <installIUs>${platform.units}</installIUs>
            </configuration>
          </execution>
          <execution>
            <id>install-ccp</id>
            <phase>verify</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>jar:${project.baseUri}../target/org.ccp.updatesite-${project.version}.zip!/</repositories>
              <installIUs>org.ccp.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>older-xtext</id>
      <properties>
        <platform.sites>${project.baseUri}target/repository,${project.baseUri}../older-xtext/target/repository</platform.sites>
        <!-- Each bundle is asked for by name, as Xtext's own features do. Otherwise p2 would update it. -->
        <older>2.34.0.v20240227-0940</older>
        <platform.units>org.ccp.workbench,org.eclipse.xtext/${older},org.eclipse.xtext.ide/${older},org.eclipse.xtext.util/${older},org.eclipse.xtext.xbase.lib/${older},org.eclipse.xtend.lib/${older},org.eclipse.xtend.lib.macro/${older}</platform.units>
      </properties>
    </profile>
  </profiles>
</project>
