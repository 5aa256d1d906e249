<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.eclipse.xtend.lib" version="2.34.0.v20240227-0940"/>
  <bundle id="org.eclipse.xtend.lib.macro" version="2.34.0.v20240227-0940"/>
  <bundle id="org.eclipse.xtext" version="2.34.0.v20240227-0940"/>
  <bundle id="org.eclipse.xtext.ide" version="2.34.0.v20240227-0940"/>
  <bundle id="org.eclipse.xtext.util" version="2.34.0.v20240227-0940"/>
  <bundle id="org.eclipse.xtext.xbase.lib" version="2.34.0.v20240227-0940"/>
</site>
