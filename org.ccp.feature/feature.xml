<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ccp.feature" label="CCP" version="0.1.0.qualifier" provider-name="CCP">
  <description>Derives STRIPS operators and successor state axioms from direct effects and causal rules.</description>
  <plugin id="org.ccp.dsl" version="0.0.0"/>
  <plugin id="org.ccp.dsl.ide" version="0.0.0"/>
  <plugin id="org.ccp.dsl.ui" version="0.0.0"/>
</feature>
