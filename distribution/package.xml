<?xml version="1.0" encoding="UTF-8"?>
<!-- Zips Planbook for all platforms, or with -DwithJava for this one, with a Java of its own. -->
<project default="zip" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="extras" location="target/extras" />

  <condition property="system" value="win32"><os family="windows" /></condition>
  <condition property="system" value="darwin" else="linux"><os family="mac" /></condition>
  <condition property="processor" value="aarch64" else="x86-64"><os arch="aarch64" /></condition>
  <condition property="solvers" value="ortools-${system}-${processor}-*.jar" else="ortools-*.jar">
    <isset property="withJava" />
  </condition>
  <condition property="suffix" value="-${system}-${processor}" else=""><isset property="withJava" /></condition>

  <target name="zip">
    <delete dir="${extras}" />
    <java classname="planbook.distribution.ReadyWorkbooks" classpath="${classpath}" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1" />
      <arg file="${extras}/workbooks" />
    </java>
    <exec if:set="withJava" executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.unsupported,jdk.zipfs" />
      <arg line="--compress=2 --no-header-files --no-man-pages --output" />
      <arg file="${extras}/java" />
    </exec>
    <!-- Nearly all of it is compressed already. -->
    <zip destfile="target/planbook-${version}${suffix}.zip" compress="false" encoding="UTF-8">
      <zipfileset prefix="Planbook" dir=".." includes="planbook" filemode="755" />
      <zipfileset prefix="Planbook" dir=".." includes="planbook.cmd planbook.jit README.md docs/**" />
      <zipfileset prefix="Planbook" dir="src/main/package" includes="*.command" filemode="755" />
      <zipfileset prefix="Planbook" dir="src/main/package" excludes="*.command" />
      <zipfileset prefix="Planbook" dir="../daemon/target" includes="planbook.jar lib/*.jar" excludes="lib/ortools-*" />
      <zipfileset prefix="Planbook/lib" dir="../daemon/target/lib" includes="ortools-java-*.jar ${solvers}" />
      <zipfileset prefix="Planbook" dir="${extras}" includes="java/bin/* java/lib/jspawnhelper" filemode="755" />
      <zipfileset prefix="Planbook" dir="${extras}" excludes="java/bin/* java/lib/jspawnhelper" />
    </zip>
  </target>
</project>
