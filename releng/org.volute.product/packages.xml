<?xml version="1.0" encoding="UTF-8"?>
<!-- Finishes and packs the built products. Maven runs it, and gives it the version. -->
<project name="packages" xmlns:if="ant:if">

  <property name="packages" location="target/packages"/>
  <property name="products" location="target/products/volute"/>
  <property name="name" value="volute-${version}"/>
  <!-- On macOS the product lies inside the application, so that this can be moved by itself. -->
  <property name="application" value="${name}/Volute.app/Contents"/>
  <!-- Left by the installer that assembles a product; nothing reads them afterwards. -->
  <property name="residue" value="p2/**,artifacts.xml,features/**"/>

  <macrodef name="tarball">
    <attribute name="product"/>
    <attribute name="suffix"/>
    <attribute name="home" default="${name}"/>
    <element name="additions" implicit="true" optional="true"/>
    <sequential>
      <mkdir dir="${packages}"/>
      <tar destfile="${packages}/${name}-@{suffix}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{product}" prefix="@{home}" excludes="${residue},volute,examples/*/build"/>
        <tarfileset dir="@{product}" prefix="@{home}" includes="volute,examples/*/build" filemode="755"/>
        <additions/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="macos">
    <attribute name="arch"/>
    <attribute name="suffix" default=""/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <copy file="macos/Volute.app/Contents/Info.plist" todir="target/macos" overwrite="true" encoding="UTF-8">
        <filterset><filter token="VERSION" value="${version}"/></filterset>
      </copy>
      <tarball product="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse" suffix="macos-@{arch}@{suffix}"
               home="${application}/Eclipse">
        <tarfileset dir="target/macos" prefix="${application}" includes="Info.plist"/>
        <tarfileset dir="macos" prefix="${name}" includes="**/*.icns"/>
        <tarfileset dir="macos" prefix="${name}" includes="volute,**/MacOS/*" filemode="755"/>
        <!-- What people read and open stands beside the application too, since the Finder hides its inside. -->
        <tarfileset dir="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse" prefix="${name}"
                    includes="LICENSE,*.txt,*.html,*.css,docs/**,examples/**" excludes="examples/two-speed-plugin/**"/>
        <more/>
      </tarball>
    </sequential>
  </macrodef>

  <macrodef name="windows">
    <attribute name="suffix" default=""/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <zip destfile="${packages}/${name}-windows-x86_64@{suffix}.zip">
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="${name}" excludes="${residue},volute"/>
        <zipfileset dir="windows" prefix="${name}"/>
        <more/>
      </zip>
    </sequential>
  </macrodef>

  <!-- Has each product store how the bundles of its commands are wired under that Java. -->
  <macrodef name="wire">
    <attribute name="java"/>
    <sequential>
      <delete>
        <fileset dir="${products}" includes="**/configuration/commands/**"/>
      </delete>
      <apply executable="@{java}/bin/java" failonerror="true">
        <arg line="-Dvolute.prepare=true -XX:TieredStopAtLevel=1 -jar"/>
        <fileset dir="${products}" includes="**/plugins/org.volute.launcher_*.jar"/>
      </apply>
    </sequential>
  </macrodef>

  <target name="wiring">
    <wire java="${java.home}"/>
  </target>

  <target name="all">
    <tarball product="${products}/linux/gtk/x86_64" suffix="linux-x86_64"/>
    <macos arch="x86_64"/>
    <macos arch="aarch64"/>
    <windows/>
    <zip destfile="${packages}/${name}-p2-repository.zip" basedir="target/repository" compress="false"/>
  </target>

  <!-- One more package, for the building platform, with the parts of the building JDK that Volute uses. -->
  <target name="with-java">
    <property name="runtime" location="target/runtime"/>
    <delete dir="${runtime}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --add-modules"/>
      <arg value="java.desktop,java.logging,java.management,java.naming,java.sql,java.xml.crypto,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom"/>
      <arg value="--output"/>
      <arg file="${runtime}"/>
    </exec>
    <!-- Java's archive of its own classes, without which every start is slower. -->
    <exec executable="${runtime}/bin/java" failonerror="true" outputproperty="dumped">
      <arg value="-Xshare:dump"/>
    </exec>
    <wire java="${runtime}"/>
    <condition property="runtime.place" value="${application}/Eclipse/runtime" else="${name}/runtime">
      <os family="mac"/>
    </condition>
    <tarfileset id="programs" dir="${runtime}" prefix="${runtime.place}" includes="bin/*,lib/jspawnhelper" filemode="755"/>
    <tarfileset id="libraries" dir="${runtime}" prefix="${runtime.place}" excludes="bin/*,lib/jspawnhelper"/>

    <condition property="linux"><os name="Linux"/></condition>
    <condition property="mac"><os family="mac"/></condition>
    <condition property="windows"><os family="windows"/></condition>
    <tarball if:set="linux" product="${products}/linux/gtk/x86_64" suffix="linux-x86_64-with-java">
      <tarfileset refid="programs"/>
      <tarfileset refid="libraries"/>
    </tarball>
    <macos if:set="mac" arch="${os.arch}" suffix="-with-java">
      <tarfileset refid="programs"/>
      <tarfileset refid="libraries"/>
    </macos>
    <windows if:set="windows" suffix="-with-java">
      <zipfileset dir="${runtime}" prefix="${name}/runtime"/>
    </windows>
    <wire java="${java.home}"/>
  </target>
</project>
