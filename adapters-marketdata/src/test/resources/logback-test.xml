<configuration>
  <!-- The tests cause outages, which the servers and clients would log at length. -->
  <root level="OFF"/>
</configuration>
