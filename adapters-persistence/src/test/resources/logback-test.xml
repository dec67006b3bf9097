<configuration>
  <!-- These tests provoke failures on purpose, and assert on what is thrown. -->
  <root level="OFF"/>
</configuration>
