<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.feature" label="Volute" version="0.1.0.qualifier" provider-name="Volute">
  <plugin id="org.volute.units" version="0.0.0"/>
  <plugin id="org.volute.physics" version="0.0.0"/>
  <plugin id="org.volute.solver" version="0.0.0"/>
  <plugin id="org.volute.model" version="0.0.0"/>
  <plugin id="org.volute.engine" version="0.0.0"/>
  <plugin id="org.volute.control.throttle" version="0.0.0"/>
  <plugin id="org.volute.control.bypass" version="0.0.0"/>
  <plugin id="org.volute.control.bleed" version="0.0.0"/>
  <plugin id="org.volute.control.preswirl" version="0.0.0"/>
  <plugin id="org.volute.control.pitch" version="0.0.0"/>
  <plugin id="org.volute.control.staging" version="0.0.0"/>
  <plugin id="org.volute.control.storage" version="0.0.0"/>
  <plugin id="org.volute.control.trim" version="0.0.0"/>
  <plugin id="org.volute.control.speed" version="0.0.0"/>
  <plugin id="org.volute.comparison" version="0.0.0"/>
  <plugin id="org.volute.cavitation" version="0.0.0"/>
  <plugin id="org.volute.operation" version="0.0.0"/>
  <plugin id="org.volute.design" version="0.0.0"/>
  <plugin id="org.volute.air" version="0.0.0"/>
  <plugin id="org.volute.sewage" version="0.0.0"/>
  <plugin id="org.volute.field" version="0.0.0"/>
  <plugin id="org.volute.purchase" version="0.0.0"/>
  <plugin id="org.volute.selection" version="0.0.0"/>
  <plugin id="org.volute.optimisation" version="0.0.0"/>
  <plugin id="org.volute.trim" version="0.0.0"/>
  <plugin id="org.volute.storage" version="0.0.0"/>
  <plugin id="org.volute.surge" version="0.0.0"/>
  <plugin id="org.volute.machines.pump" version="0.0.0"/>
  <plugin id="org.volute.machines.turbine" version="0.0.0"/>
  <plugin id="org.volute.machines.fan" version="0.0.0"/>
  <plugin id="org.volute.machines.thermal" version="0.0.0"/>
  <plugin id="org.volute.machines.displacement" version="0.0.0"/>
  <plugin id="org.volute.machines.rig" version="0.0.0"/>
  <plugin id="org.volute.io.tables" version="0.0.0"/>
  <plugin id="org.volute.io.epanet" version="0.0.0"/>
  <plugin id="org.volute.sheets" version="0.0.0"/>
  <plugin id="org.volute.presentation" version="0.0.0"/>
  <plugin id="org.volute.charts" version="0.0.0"/>
  <plugin id="org.volute.drawing" version="0.0.0"/>
  <plugin id="org.volute.report" version="0.0.0"/>
  <plugin id="org.volute.cli" version="0.0.0"/>
  <plugin id="org.volute.launcher" version="0.0.0"/>
  <plugin id="org.volute.templates" version="0.0.0"/>
  <plugin id="org.volute.ui" version="0.0.0"/>
  <plugin id="org.volute.ui.diagram" version="0.0.0"/>
  <plugin id="org.volute.ui.sheets" version="0.0.0"/>
  <plugin id="org.volute.ui.section" version="0.0.0"/>
  <plugin id="org.volute.gef.compat" version="0.0.0"/>

  <!-- Needed at run time, but no bundle requires them. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>

  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
