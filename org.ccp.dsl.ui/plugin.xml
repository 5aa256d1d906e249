<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ccp.dsl.ui.domain" name="CCP Domain" base-type="org.eclipse.core.runtime.text"
        file-extensions="ccp" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.ccp.dsl.ui.domain"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
</plugin>
