<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="tools" name="Tools and panes" schema="schema/tools.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.volute.ui.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Volute" application="org.volute.ui.application">
      <property name="appName" value="Volute"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="none"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.volute.ui.perspective" name="Volute" class="org.volute.ui.app.Perspective" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.volute.ui.main" name="Volute" class="org.volute.ui.app.MainView"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.volute.ui.projectOpen" name="A project is open"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.volute.ui.whileProjectOpen">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.volute.ui.projectOpen"/></iterate>
      </with>
    </definition>
  </extension>

  <!-- WindowCommand and EditCommand list these commands for the code. Their handlers are in org.volute.ui.window. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.volute.ui.newStation" name="New station…"/>
    <command id="org.volute.ui.newEmptyPage" name="New empty page"/>
    <command id="org.volute.ui.open" name="Open…"/>
    <command id="org.volute.ui.openRecent" name="Open recent">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.save" name="Save"/>
    <command id="org.volute.ui.saveAs" name="Save as…"/>
    <command id="org.volute.ui.report" name="Report…"/>
    <command id="org.volute.ui.export" name="Export">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.close" name="Close"/>
    <command id="org.volute.ui.quit" name="Quit"/>
    <command id="org.volute.ui.undo" name="Undo"/>
    <command id="org.volute.ui.redo" name="Redo"/>
    <command id="org.volute.ui.cut" name="Cut"/>
    <command id="org.volute.ui.copy" name="Copy"/>
    <command id="org.volute.ui.paste" name="Paste"/>
    <command id="org.volute.ui.delete" name="Delete"/>
    <command id="org.volute.ui.selectAll" name="Select all"/>
    <command id="org.volute.ui.showTab" name="Show a tab">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.drawingOnly" name="Drawing only"/>
    <command id="org.volute.ui.resetPanes" name="Reset the panes"/>
    <command id="org.volute.ui.switchUnits" name="Switch metric and US units"/>
    <command id="org.volute.ui.setUnits" name="Set the units">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.showSettings" name="Show settings">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.showControl" name="Show a flow control">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.addControl" name="Add a flow control"/>
    <command id="org.volute.ui.importCurves" name="Import pump curves…"/>
    <command id="org.volute.ui.pasteCurves" name="Paste pump curves…"/>
    <command id="org.volute.ui.openCurveTool" name="Open a tool for curves">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.importProfile" name="Import a duty profile…"/>
    <command id="org.volute.ui.genericPump" name="Generic pump for a duty…"/>
    <command id="org.volute.ui.editCurves" name="Edit pump curves">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.openTool" name="Open a tool">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.showCase" name="Show a case">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.newCase" name="New case…"/>
    <command id="org.volute.ui.copyCase" name="New case like this one…"/>
    <command id="org.volute.ui.renameCase" name="Rename this case…"/>
    <command id="org.volute.ui.deleteCase" name="Delete this case"/>
    <command id="org.volute.ui.openStudy" name="Open a study">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.openCalculator" name="Open a calculator">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.manual" name="Manual"/>
    <command id="org.volute.ui.tutorial" name="Tutorial"/>
    <command id="org.volute.ui.firstSteps" name="First steps"/>
    <command id="org.volute.ui.errorLog" name="Error log"/>
    <command id="org.volute.ui.about" name="About Volute"/>
  </extension>

  <!-- The group for other bundles is not called "additions": Eclipse takes that one as present before it is, and would
       put the entries of a bundle whose name sorts before ours at the top of the menu. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.volute.ui.menu.file" label="File" mnemonic="F">
        <command commandId="org.volute.ui.newStation" mnemonic="N"/>
        <command commandId="org.volute.ui.newEmptyPage" mnemonic="p"/>
        <command commandId="org.volute.ui.open" mnemonic="O"/>
        <menu id="org.volute.ui.menu.recent" label="Open recent" mnemonic="t">
          <dynamic id="org.volute.ui.openRecent" class="org.volute.ui.command.ChoiceList"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.volute.ui.save" mnemonic="S">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.volute.ui.saveAs" mnemonic="a">
          <visibleWhen checkEnabled="true"/>
        </command>
        <separator name="output" visible="true"/>
        <command commandId="org.volute.ui.report" mnemonic="R">
          <visibleWhen checkEnabled="true"/>
        </command>
        <menu id="org.volute.ui.menu.export" label="Export" mnemonic="E">
          <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
          <separator name="drawing"/>
          <dynamic id="org.volute.ui.export" class="org.volute.ui.command.ChoiceList"/>
          <separator name="plugins"/>
        </menu>
        <separator name="plugins"/>
        <separator name="close" visible="true"/>
        <command commandId="org.volute.ui.close" mnemonic="C">
          <visibleWhen checkEnabled="true"/>
        </command>
        <separator name="quit" visible="true"/>
        <command commandId="org.volute.ui.quit" mnemonic="Q"/>
      </menu>
      <menu id="org.volute.ui.menu.edit" label="Edit" mnemonic="E">
        <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
        <command commandId="org.volute.ui.undo" mnemonic="U"/>
        <command commandId="org.volute.ui.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.volute.ui.cut" mnemonic="t"/>
        <command commandId="org.volute.ui.copy" mnemonic="C"/>
        <command commandId="org.volute.ui.paste" mnemonic="P"/>
        <command commandId="org.volute.ui.delete" mnemonic="D"/>
        <command commandId="org.volute.ui.selectAll" mnemonic="a"/>
        <separator name="drawing" visible="true"/>
        <separator name="plugins" visible="true"/>
      </menu>
      <menu id="org.volute.ui.menu.view" label="View" mnemonic="V">
        <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
        <separator name="drawing"/>
        <separator name="tabs" visible="true"/>
        <dynamic id="org.volute.ui.showTab" class="org.volute.ui.command.ChoiceList"/>
        <separator name="panes" visible="true"/>
        <command commandId="org.volute.ui.drawingOnly" mnemonic="D"/>
        <command commandId="org.volute.ui.resetPanes" mnemonic="R"/>
        <separator name="units" visible="true"/>
        <command commandId="org.volute.ui.switchUnits" mnemonic="U"/>
        <separator name="plugins" visible="true"/>
      </menu>
      <menu id="org.volute.ui.menu.arrange" label="Arrange" mnemonic="A">
        <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
        <separator name="drawing"/>
        <separator name="plugins" visible="true"/>
      </menu>
      <menu id="org.volute.ui.menu.project" label="Project" mnemonic="P">
        <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
        <dynamic id="org.volute.ui.showSettings" class="org.volute.ui.command.ChoiceList"/>
        <separator name="controls" visible="true"/>
        <dynamic id="org.volute.ui.showControl" class="org.volute.ui.command.ChoiceList"/>
        <command commandId="org.volute.ui.addControl" mnemonic="c">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.volute.ui.importProfile" mnemonic="d">
          <visibleWhen checkEnabled="true"/>
        </command>
        <separator name="curves" visible="true"/>
        <command commandId="org.volute.ui.importCurves" mnemonic="I">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.volute.ui.pasteCurves" mnemonic="P">
          <visibleWhen checkEnabled="true"/>
        </command>
        <dynamic id="org.volute.ui.openCurveTool" class="org.volute.ui.command.ChoiceList"/>
        <command commandId="org.volute.ui.genericPump" mnemonic="G"/>
        <dynamic id="org.volute.ui.editCurves" class="org.volute.ui.command.ChoiceList"/>
        <separator name="tools" visible="true"/>
        <dynamic id="org.volute.ui.openTool" class="org.volute.ui.command.ChoiceList"/>
        <separator name="plugins"/>
      </menu>
      <menu id="org.volute.ui.menu.cases" label="Cases" mnemonic="C">
        <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
        <dynamic id="org.volute.ui.showCase" class="org.volute.ui.command.ChoiceList"/>
        <separator name="changes" visible="true"/>
        <command commandId="org.volute.ui.newCase" mnemonic="N"/>
        <command commandId="org.volute.ui.copyCase" mnemonic="l"/>
        <command commandId="org.volute.ui.renameCase" mnemonic="R"/>
        <command commandId="org.volute.ui.deleteCase" mnemonic="D"/>
        <separator name="plugins" visible="true"/>
      </menu>
      <menu id="org.volute.ui.menu.studies" label="Studies" mnemonic="S">
        <visibleWhen><reference definitionId="org.volute.ui.whileProjectOpen"/></visibleWhen>
        <dynamic id="org.volute.ui.openStudy" class="org.volute.ui.command.ChoiceList"/>
        <separator name="plugins" visible="true"/>
      </menu>
      <menu id="org.volute.ui.menu.calculators" label="Calculators" mnemonic="l">
        <dynamic id="org.volute.ui.openCalculator" class="org.volute.ui.command.ChoiceList"/>
        <separator name="plugins" visible="true"/>
      </menu>
      <separator name="plugins"/>
      <menu id="org.volute.ui.menu.help" label="Help" mnemonic="H">
        <command commandId="org.volute.ui.manual" mnemonic="M"/>
        <command commandId="org.volute.ui.tutorial" mnemonic="T"/>
        <command commandId="org.volute.ui.firstSteps" mnemonic="F"/>
        <separator name="plugins"/>
        <command commandId="org.volute.ui.errorLog" mnemonic="E"/>
        <command commandId="org.volute.ui.about" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- It has no parent, so none of an IDE's keys apply. M1 is Ctrl, and Cmd on macOS; M2 is Shift. -->
    <scheme id="org.volute.ui.keys" name="Volute"/>
    <key sequence="M1+N" commandId="org.volute.ui.newStation" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+M2+N" commandId="org.volute.ui.newEmptyPage" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+O" commandId="org.volute.ui.open" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+S" commandId="org.volute.ui.save" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.volute.ui.saveAs" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+R" commandId="org.volute.ui.report" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+W" commandId="org.volute.ui.close" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+Q" commandId="org.volute.ui.quit" schemeId="org.volute.ui.keys"/>
    <key sequence="F11" commandId="org.volute.ui.drawingOnly" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+M2+F" commandId="org.volute.ui.drawingOnly" schemeId="org.volute.ui.keys" platform="cocoa"/>
    <key sequence="M1+U" commandId="org.volute.ui.switchUnits" schemeId="org.volute.ui.keys"/>
    <key sequence="F1" commandId="org.volute.ui.manual" schemeId="org.volute.ui.keys"/>
    <key sequence="M1+Z" commandId="org.volute.ui.undo" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+Y" commandId="org.volute.ui.redo" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <!-- On GTK, org.eclipse.ui removes every M1+Y that does not name the platform. -->
    <key sequence="M1+Y" commandId="org.volute.ui.redo" schemeId="org.volute.ui.keys" platform="gtk"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+M2+Z" commandId="org.volute.ui.redo" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+X" commandId="org.volute.ui.cut" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+C" commandId="org.volute.ui.copy" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+V" commandId="org.volute.ui.paste" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="DEL" commandId="org.volute.ui.delete" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+A" commandId="org.volute.ui.selectAll" schemeId="org.volute.ui.keys"
         contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="M1+1" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="1"/>
    </key>
    <key sequence="M1+2" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="2"/>
    </key>
    <key sequence="M1+3" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="3"/>
    </key>
    <key sequence="M1+4" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="4"/>
    </key>
    <key sequence="M1+5" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="5"/>
    </key>
    <key sequence="M1+6" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="6"/>
    </key>
    <key sequence="M1+7" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="7"/>
    </key>
    <key sequence="M1+8" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="8"/>
    </key>
    <key sequence="M1+9" commandId="org.volute.ui.showTab" schemeId="org.volute.ui.keys">
      <parameter id="choice" value="9"/>
    </key>
  </extension>
</plugin>
