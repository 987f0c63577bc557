<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.volute.ui.diagram.canvas" name="On the drawing" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- DrawingAction lists these commands for the code. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.volute.ui.diagram.exportSvg" name="Drawing as SVG…"/>
    <command id="org.volute.ui.diagram.exportPng" name="Drawing as PNG…"/>
    <command id="org.volute.ui.diagram.rename" name="Rename"/>
    <command id="org.volute.ui.diagram.add" name="Add">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.diagram.takeTool" name="Take a tool">
      <commandParameter id="choice" name="Choice" optional="false"/>
    </command>
    <command id="org.volute.ui.diagram.zoomIn" name="Zoom in"/>
    <command id="org.volute.ui.diagram.zoomOut" name="Zoom out"/>
    <command id="org.volute.ui.diagram.actualSize" name="Actual size"/>
    <command id="org.volute.ui.diagram.fit" name="Fit drawing"/>
    <command id="org.volute.ui.diagram.showFigures" name="Figures on the drawing"/>
    <command id="org.volute.ui.diagram.colourByVelocity" name="Colour pipes by velocity"/>
    <command id="org.volute.ui.diagram.colourByPressure" name="Colour pipes by pressure"/>
    <command id="org.volute.ui.diagram.showOutline" name="Outline"/>
    <command id="org.volute.ui.diagram.rotate" name="Rotate"/>
    <command id="org.volute.ui.diagram.turnRound" name="Turn round"/>
    <command id="org.volute.ui.diagram.alignInRow" name="Align in a row"/>
    <command id="org.volute.ui.diagram.alignInColumn" name="Align in a column"/>
    <command id="org.volute.ui.diagram.spaceAcross" name="Space evenly across"/>
    <command id="org.volute.ui.diagram.spaceDown" name="Space evenly down"/>
    <command id="org.volute.ui.diagram.removeBends" name="Remove bend points"/>
    <command id="org.volute.ui.diagram.runAtRightAngles" name="Run at right angles"/>
    <command id="org.volute.ui.diagram.runStraight" name="Run straight"/>
    <command id="org.volute.ui.diagram.layOut" name="Lay out automatically"/>
    <command id="org.volute.ui.diagram.snap" name="Snap to grid and symbols"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.volute.ui.menu.export?after=drawing">
      <command commandId="org.volute.ui.diagram.exportSvg"/>
      <command commandId="org.volute.ui.diagram.exportPng"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.volute.ui.menu.edit?after=drawing">
      <command commandId="org.volute.ui.diagram.rename" mnemonic="n"/>
      <menu id="org.volute.ui.menu.add" label="Add" mnemonic="d">
        <dynamic id="org.volute.ui.diagram.add" class="org.volute.ui.command.ChoiceList"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.volute.ui.menu.view?after=drawing">
      <command commandId="org.volute.ui.diagram.zoomIn" mnemonic="i"/>
      <command commandId="org.volute.ui.diagram.zoomOut" mnemonic="o"/>
      <command commandId="org.volute.ui.diagram.actualSize" mnemonic="A"/>
      <command commandId="org.volute.ui.diagram.fit" mnemonic="F"/>
      <separator name="shown" visible="true"/>
      <command commandId="org.volute.ui.diagram.showFigures" mnemonic="g" style="toggle"/>
      <command commandId="org.volute.ui.diagram.colourByVelocity" mnemonic="v" style="toggle"/>
      <command commandId="org.volute.ui.diagram.colourByPressure" mnemonic="p" style="toggle"/>
      <command commandId="org.volute.ui.diagram.showOutline" mnemonic="l" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.volute.ui.menu.arrange?after=drawing">
      <command commandId="org.volute.ui.diagram.rotate" mnemonic="o"/>
      <command commandId="org.volute.ui.diagram.turnRound" mnemonic="T"/>
      <separator name="align" visible="true"/>
      <command commandId="org.volute.ui.diagram.alignInRow" mnemonic="r"/>
      <command commandId="org.volute.ui.diagram.alignInColumn" mnemonic="c"/>
      <command commandId="org.volute.ui.diagram.spaceAcross" mnemonic="a"/>
      <command commandId="org.volute.ui.diagram.spaceDown" mnemonic="d"/>
      <separator name="route" visible="true"/>
      <command commandId="org.volute.ui.diagram.removeBends" mnemonic="b"/>
      <command commandId="org.volute.ui.diagram.runAtRightAngles" mnemonic="g"/>
      <command commandId="org.volute.ui.diagram.runStraight" mnemonic="s"/>
      <separator name="layout" visible="true"/>
      <command commandId="org.volute.ui.diagram.layOut" mnemonic="L"/>
      <command commandId="org.volute.ui.diagram.snap" mnemonic="n" style="toggle"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F2" commandId="org.volute.ui.diagram.rename" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="BS" commandId="org.volute.ui.delete" schemeId="org.volute.ui.keys" platform="cocoa"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="CR" commandId="org.volute.ui.diagram.rename" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="+" commandId="org.volute.ui.diagram.zoomIn" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="=" commandId="org.volute.ui.diagram.zoomIn" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="NUMPAD_ADD" commandId="org.volute.ui.diagram.zoomIn" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="-" commandId="org.volute.ui.diagram.zoomOut" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="NUMPAD_SUBTRACT" commandId="org.volute.ui.diagram.zoomOut" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="1" commandId="org.volute.ui.diagram.actualSize" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="NUMPAD_1" commandId="org.volute.ui.diagram.actualSize" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="F" commandId="org.volute.ui.diagram.fit" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="R" commandId="org.volute.ui.diagram.rotate" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="M2+R" commandId="org.volute.ui.diagram.turnRound" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="A" commandId="org.volute.ui.diagram.layOut" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas"/>
    <key sequence="S" commandId="org.volute.ui.diagram.takeTool" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="SELECT"/>
    </key>
    <key sequence="H" commandId="org.volute.ui.diagram.takeTool" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="PAN"/>
    </key>
    <key sequence="L" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="PIPE"/>
    </key>
    <key sequence="D" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="JOINT"/>
    </key>
    <key sequence="T" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="TANK"/>
    </key>
    <key sequence="J" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="JUNCTION"/>
    </key>
    <key sequence="O" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="FREE_JET"/>
    </key>
    <key sequence="P" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="PUMP"/>
    </key>
    <key sequence="Z" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="DISPLACEMENT_PUMP"/>
    </key>
    <key sequence="B" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="FAN"/>
    </key>
    <key sequence="V" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="VALVE"/>
    </key>
    <key sequence="C" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="CHECK_VALVE"/>
    </key>
    <key sequence="G" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="CONTROL_VALVE"/>
    </key>
    <key sequence="Y" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="RELIEF_VALVE"/>
    </key>
    <key sequence="U" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="REDUCER"/>
    </key>
    <key sequence="M" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="FLOW_METER"/>
    </key>
    <key sequence="E" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="APPARATUS"/>
    </key>
    <key sequence="K" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="AIR_VESSEL"/>
    </key>
    <key sequence="W" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="SURGE_TANK"/>
    </key>
    <key sequence="X" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="SURGE_RELIEF_VALVE"/>
    </key>
    <key sequence="I" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="AIR_VALVE"/>
    </key>
    <key sequence="N" commandId="org.volute.ui.diagram.add" schemeId="org.volute.ui.keys"
         contextId="org.volute.ui.diagram.canvas">
      <parameter id="choice" value="NOTE"/>
    </key>
  </extension>
</plugin>
