<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells Eclipse and VS Code not to replay logs whenever a file is saved. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>baseline</goal>
          <goal>classify</goal>
          <goal>evaluate</goal>
          <goal>generate</goal>
          <goal>help</goal>
          <goal>policies</goal>
          <goal>simulate</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
