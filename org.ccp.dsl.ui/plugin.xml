<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ccp.dsl.ui.domain" name="CCP Domain" base-type="org.eclipse.core.runtime.text"
        file-extensions="ccp" default-charset="UTF-8" describer="org.ccp.dsl.ui.project.DomainDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.ccp.dsl.ui.domain"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <!-- For the handlers that belong to a domain's editor -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.ccp.dsl.ui.domainEditorTester" namespace="org.ccp.dsl.ui" properties="editsDomain"
        type="java.lang.Object" class="org.ccp.dsl.ui.live.DomainEditorTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ccp.dsl.ui.inDomainEditor">
      <with variable="activePart">
        <test property="org.ccp.dsl.ui.editsDomain" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>
  <!-- Active while a domain's editor is, so that its keys win over those of other editors. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ccp.dsl.ui.editorScope" name="Editing CCP Domains"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>

  <!-- Live views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.ccp.dsl.ui.views" name="CCP"/>
    <view id="org.ccp.dsl.ui.operators" name="STRIPS Operators" category="org.ccp.dsl.ui.views"
        icon="icons/operators-view.png" class="org.ccp.dsl.ui.views.OperatorsView">
      <description>What each action of the edited domain does</description>
    </view>
    <view id="org.ccp.dsl.ui.indeterminate" name="Indeterminate Effects" category="org.ccp.dsl.ui.views"
        icon="icons/indeterminate-view.png" class="org.ccp.dsl.ui.views.IndeterminateView">
      <description>The atoms that an action of the edited domain leaves undetermined</description>
    </view>
    <view id="org.ccp.dsl.ui.graph" name="Causal Graph" category="org.ccp.dsl.ui.views"
        icon="icons/graph-view.png" class="org.ccp.dsl.ui.views.GraphView">
      <description>Which symbols of the edited domain influence which others</description>
    </view>
    <view id="org.ccp.dsl.ui.stepping" name="Step Through" category="org.ccp.dsl.ui.views"
        icon="icons/state-view.png" class="org.ccp.dsl.ui.views.SteppingView">
      <description>Runs a problem of the edited domain, one action at a time</description>
    </view>
  </extension>

  <!-- Quick fixes -->
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.ccp.dsl.ui.fixes.QuickFixProcessor" contentType="org.ccp.dsl.ui.domain"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator class="org.ccp.dsl.ui.fixes.MarkerFixes" markerType="org.ccp.dsl.ui.problem"/>
  </extension>

  <!-- Problems as you type -->
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.problems.ProblemReconciler"/>
  </extension>
  <!-- The editor shows the problems of its present text, so a saved marker gets a type that is drawn nowhere. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.ccp.dsl.ui.savedProblem" markerType="org.ccp.dsl.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.ccp.dsl.ui.savedProblem" label="Saved CCP problems"
        includeOnPreferencePage="false" contributesToHeader="false"
        colorPreferenceKey="ccpSavedProblemColor" colorPreferenceValue="128,128,128"
        textPreferenceKey="ccpSavedProblemInText" textPreferenceValue="false"
        verticalRulerPreferenceKey="ccpSavedProblemInVerticalRuler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="ccpSavedProblemInOverviewRuler" overviewRulerPreferenceValue="false"/>
  </extension>

  <!-- Highlighting and preferences -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.highlight.HighlightReconciler"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.ccp.dsl.ui.preferences" name="CCP" class="org.ccp.dsl.ui.preferences.CcpPreferencePage"/>
  </extension>

  <!-- Outline, folding and typing -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.ccp.dsl.ui.outline.OutlineAdapterFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.editor.FoldingReconciler"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.editor.CommentPartitions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.editor.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.editor.EditorScopeInstaller"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ccp.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.eclipse.ui.category.textEditor"
        description="Comments the selected lines of a CCP domain out, or back in"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ccp.dsl.ui.toggleComment" class="org.ccp.dsl.ui.editor.ToggleCommentHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+/" commandId="org.ccp.dsl.ui.toggleComment" contextId="org.ccp.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.ccp.dsl.ui.toggleComment" contextId="org.ccp.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.ccp.dsl.ui.toggleComment" contextId="org.ccp.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.ccp.dsl.ui.toggleComment">
        <visibleWhen>
          <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Compiling on save -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ccp.dsl.ui.output" name="CCP Output" base-type="org.eclipse.core.runtime.text"
        file-extensions="strips,ssa,adl" default-charset="UTF-8"/>
    <!-- Low, since .pddl and .pl also belong to the editors of PDDL, Prolog and Perl. -->
    <content-type id="org.ccp.dsl.ui.pddl" name="CCP PDDL Output" base-type="org.eclipse.core.runtime.text"
        file-extensions="pddl" priority="low" default-charset="UTF-8"/>
    <content-type id="org.ccp.dsl.ui.golog" name="CCP Golog Output" base-type="org.eclipse.core.runtime.text"
        file-extensions="pl" priority="low" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="CCP">
    <runtime>
      <run class="org.ccp.dsl.ui.builder.CcpNature"/>
    </runtime>
    <builder id="org.ccp.dsl.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="CCP Compiler">
    <builder hasNature="true">
      <run class="org.ccp.dsl.ui.builder.CcpBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="CCP Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>

  <!-- Completion, hover, navigation and rename -->
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.completion.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.ccp.dsl.ui.nameHover" contentType="org.ccp.dsl.ui.domain"
        class="org.ccp.dsl.ui.hover.NameHover" isAfter="*"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.ccp.dsl.ui.domain" class="org.ccp.dsl.ui.navigation.OccurrenceMarker"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.ccp.dsl.ui.declarationLinks" name="CCP Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.ccp.dsl.ui.navigation.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ccp.dsl.ui.openDeclaration" name="Open Declaration" categoryId="org.eclipse.ui.category.navigate"
        description="Go to where the name at the caret is declared"/>
    <command id="org.ccp.dsl.ui.rename" name="Rename Element" categoryId="org.eclipse.ui.category.edit"
        description="Rename the type, symbol, object or variable at the caret"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ccp.dsl.ui.openDeclaration" class="org.ccp.dsl.ui.navigation.OpenDeclarationHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences"
        class="org.ccp.dsl.ui.navigation.FindReferencesHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.ccp.dsl.ui.rename" class="org.ccp.dsl.ui.navigation.RenameHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.ccp.dsl.ui.openDeclaration" contextId="org.ccp.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.ccp.dsl.ui.rename" contextId="org.ccp.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+O" commandId="org.eclipse.ui.genericeditor.togglehighlight"
        contextId="org.ccp.dsl.ui.editorScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.ccp.dsl.ui.openDeclaration" mnemonic="O">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.ccp.dsl.ui.rename" label="Rename..." mnemonic="n">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Setting a project up -->
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ccp.dsl.ui.setup.NatureWatcher"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ccp.dsl.ui.addNature" name="Compile CCP Domains on Save"
        categoryId="org.eclipse.ui.category.project" defaultHandler="org.ccp.dsl.ui.setup.NatureHandler"/>
    <command id="org.ccp.dsl.ui.removeNature" name="Stop Compiling CCP Domains on Save"
        categoryId="org.eclipse.ui.category.project" defaultHandler="org.ccp.dsl.ui.setup.NatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.ccp.dsl.ui.addNature" icon="icons/project.png">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false" operator="or">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.ccp.dsl.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.ccp.dsl.ui.removeNature">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false" operator="or">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.ccp.dsl.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.ccp.dsl.ui.projectSettings" name="CCP" class="org.ccp.dsl.ui.setup.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.ccp.dsl.ui.nature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>

  <!-- Formatting -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.ccp.dsl.ui.format" name="Format" description="Lay out the domain"
        categoryId="org.eclipse.ui.category.textEditor"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ccp.dsl.ui.format" class="org.ccp.dsl.ui.editor.FormatHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ccp.dsl.ui.format" sequence="M1+M2+F" contextId="org.ccp.dsl.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.ccp.dsl.ui.format">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Getting started -->
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.ccp.dsl.ui.domain" icon="icons/file.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ccp.dsl.ui.perspective" name="CCP" icon="icons/perspective.png"
        class="org.ccp.dsl.ui.start.CcpPerspective">
      <description>Write action domains, and see what their actions do.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ccp.dsl.ui.wizards" name="CCP"/>
    <wizard id="org.ccp.dsl.ui.newProject" name="CCP Project" category="org.ccp.dsl.ui.wizards" project="true"
        icon="icons/project.png" finalPerspective="org.ccp.dsl.ui.perspective"
        class="org.ccp.dsl.ui.start.NewProjectWizard">
      <description>Create a CCP project</description>
    </wizard>
    <wizard id="org.ccp.dsl.ui.newDomain" name="CCP Domain" category="org.ccp.dsl.ui.wizards" icon="icons/file.png"
        class="org.ccp.dsl.ui.start.NewDomainWizard">
      <description>Create a domain, empty or from an example.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.ccp.dsl.ui.help" name="CCP Help" icon="icons/perspective.png" category="org.ccp.dsl.ui.views"
        class="org.ccp.dsl.ui.start.HelpView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.main">
      <command id="org.ccp.dsl.ui.showHelp" commandId="org.eclipse.ui.views.showView" label="CCP Help"
          icon="icons/perspective.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ccp.dsl.ui.help"/>
      </command>
    </menuContribution>
  </extension>

  <!-- The workbench that "ccp ide" starts -->
  <extension point="org.eclipse.core.runtime.products" id="workbench">
    <product name="CCP" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="CCP"/>
      <property name="windowImages" value="icons/perspective.png,icons/perspective@2x.png,icons/wizard@2x.png"/>
      <property name="preferenceCustomization" value="workbench.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ccp.dsl.ui.launch.OpenRequestWatcher"/>
  </extension>

  <!-- Suggestions -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.ccp.dsl.ui.extractRules" name="Extract Causal Rules..." categoryId="org.eclipse.ui.category.edit"
        description="Replace effects by the rules that they follow from"/>
    <command id="org.ccp.dsl.ui.findForgottenEffects" name="Find Forgotten Effects"
        categoryId="org.eclipse.ui.category.edit" description="Look for deletes that seem to be missing"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ccp.dsl.ui.extractRules" class="org.ccp.dsl.ui.suggest.ExtractRulesHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.ccp.dsl.ui.findForgottenEffects" class="org.ccp.dsl.ui.suggest.ForgottenEffectsHandler">
      <activeWhen>
        <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.ccp.dsl.ui.extractRules">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.ccp.dsl.ui.findForgottenEffects">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.ccp.dsl.ui.inDomainEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Importing PDDL -->
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.ccp.dsl.ui.importWizards" name="CCP"/>
    <wizard id="org.ccp.dsl.ui.importPddl" name="PDDL" category="org.ccp.dsl.ui.importWizards" icon="icons/file.png"
        class="org.ccp.dsl.ui.importing.PddlImportWizard">
      <description>Turn a PDDL domain and its problems into .ccp files.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ccp.dsl.ui.convertPddl" name="Convert to CCP..." description="Import the selected PDDL files"
        defaultHandler="org.ccp.dsl.ui.importing.ConvertHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.ccp.dsl.ui.convertPddl" icon="icons/file.png">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false" operator="or">
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="pddl"/>
                  <test property="org.eclipse.core.resources.extension" value="PDDL"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
