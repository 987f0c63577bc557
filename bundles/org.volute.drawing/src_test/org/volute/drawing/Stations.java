package org.volute.drawing;

import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.station.State;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Apparatus;
import org.volute.model.CheckValve;
import org.volute.model.ControlValve;
import org.volute.model.Equipment;
import org.volute.model.FlowMeter;
import org.volute.model.Junction;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.Reducer;
import org.volute.model.Symbol;
import org.volute.model.Tank;
import org.volute.model.TankSurface;
import org.volute.model.Valve;
import org.volute.model.ValveFunction;
import org.volute.model.ValveKind;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;

/** Installations without a layout. */
final class Stations {

    static final VoluteFactory FACTORY = VoluteFactory.eINSTANCE;

    private Stations() {
    }

    /** H = 40 m − 25000 s²/m⁵ · Q². */
    static PumpType curves() {
        PumpType type = FACTORY.createPumpType();
        type.setName("Parabola");
        for (int i = 0; i <= 8; i++) {
            PumpCurvePoint point = FACTORY.createPumpCurvePoint();
            point.setFlow(0.005 * i);
            point.setHead(Math.max(0, 40 - 25000 * point.getFlow() * point.getFlow()));
            type.getPoints().add(point);
        }
        return type;
    }

    /** Pumps in parallel between two headers, each with its valves. */
    static Assembly parallel(int pumps) {
        Assembly assembly = new Assembly(Projects.empty());
        Tank sump = assembly.tank("Sump", 0, 2);
        Junction suction = assembly.junction("J1", 0);
        Junction discharge = assembly.junction("J2", 0);
        Tank basin = assembly.tank("Upper basin", 18, 2);
        PumpType type = curves();
        for (int i = 1; i <= pumps; i++) {
            CheckValve check = assembly.add(FACTORY.createCheckValve(), "CV" + i, 0);
            check.setDiameter(0.1);
            Valve valve = assembly.add(FACTORY.createValve(), "V" + i, 0);
            valve.setDiameter(0.1);
            assembly.join(suction, assembly.pump("P" + i, 0, type), check, valve, discharge);
        }
        assembly.pipe("Suction", sump, suction, 5, 0.2);
        assembly.pipe("Rising main", discharge, basin, 400, 0.15);
        return assembly;
    }

    /** Pumps in parallel, each with a valve before it and two behind, and a pipe between any two of those. */
    static Assembly trains(int pumps) {
        Assembly assembly = new Assembly(Projects.empty());
        Tank sump = assembly.tank("Sump", 0, 2);
        Junction header = assembly.junction("Header", 0);
        PumpType type = curves();
        for (int i = 1; i <= pumps; i++) {
            List<Equipment> train = List.of(sump, assembly.add(FACTORY.createValve(), "SV" + i, 0),
                    assembly.pump("P" + i, 0, type), assembly.add(FACTORY.createCheckValve(), "CV" + i, 0),
                    assembly.add(FACTORY.createValve(), "V" + i, 0), header);
            for (int k = 1; k < train.size(); k++) {
                assembly.pipe("L" + i + k, train.get(k - 1), train.get(k), 2, k <= 2 ? 0.15 : 0.1);
            }
        }
        assembly.pipe("Rising main", header, assembly.tank("Upper basin", 18, 2), 400, 0.2);
        return assembly;
    }

    /** Two pumps, with a valve from their discharge back to the sump. */
    static Assembly withBypass() {
        Assembly assembly = parallel(2);
        Valve valve = assembly.add(FACTORY.createValve(), "Bypass", 0);
        valve.setKind(ValveKind.GLOBE);
        valve.setOpening(0.3);
        assembly.pipe("L3", named(assembly, "J2"), valve, 3, 0.05);
        assembly.pipe("L4", valve, named(assembly, "Sump"), 3, 0.05);
        return assembly;
    }

    /** A closed circuit with an expansion vessel. */
    static Assembly loop() {
        Assembly assembly = new Assembly(Projects.empty());
        Tank vessel = assembly.tank("Expansion vessel", 0, 1);
        vessel.setSurface(TankSurface.PRESSURISED);
        vessel.setPressure(1.5e5);
        Junction tee = assembly.junction("J1", 0);
        Pump pump = assembly.pump("P1", 0, curves());
        Apparatus boiler = assembly.apparatus("Boiler", 0, 4, 0.02);
        Apparatus coil = assembly.apparatus("Coil", 0, 9, 0.02);
        Valve valve = assembly.add(FACTORY.createValve(), "V1", 0);
        assembly.join(vessel, tee, pump, boiler);
        assembly.pipe("Supply", boiler, coil, 60, 0.1);
        assembly.join(coil, valve);
        assembly.pipe("Return", valve, tee, 60, 0.1);
        return assembly;
    }

    /** Pumps that draw straight from the sump, and one of every other kind of equipment behind them. */
    static Assembly everything() {
        Assembly assembly = new Assembly(Projects.empty());
        Tank sump = assembly.tank("Hot well", 0, 3);
        sump.setSurface(TankSurface.BOILING);
        Junction header = assembly.junction("Header", 0);
        PumpType type = curves();
        for (int i = 1; i <= 2; i++) {
            Pump pump = assembly.pump("P" + i, -3, type);
            pump.setRunning(i == 1);
            assembly.pipe("S" + i, sump, pump, 4, 0.15);
            assembly.pipe("D" + i, pump, header, 4, 0.1);
        }
        Reducer reducer = assembly.add(FACTORY.createReducer(), "R1", 0);
        FlowMeter meter = assembly.add(FACTORY.createFlowMeter(), "FM1", 0);
        ControlValve valve = assembly.add(FACTORY.createControlValve(), "RV1", 0);
        valve.setFunction(ValveFunction.FLOW_CONTROL);
        assembly.pipe("L1", header, reducer, 10, 0.1);
        assembly.pipe("L2", reducer, meter, 10, 0.15);
        assembly.join(meter, valve);
        assembly.pipe("L3", valve, assembly.add(FACTORY.createFreeJet(), "Outfall", 0), 10, 0.15);
        Junction tap = assembly.junction("Tap", 0);
        tap.setDemand(0.002);
        assembly.pipe("L4", header, tap, 10, 0.05);
        return assembly;
    }

    static List<Project> all() {
        return Stream.of(parallel(1), parallel(2), parallel(4), withBypass(), loop(), everything())
                .map(Assembly::project).toList();
    }

    static Equipment named(Assembly assembly, String name) {
        return assembly.project().getInstallation().getEquipment().stream().filter(each -> name.equals(each.getName()))
                .findFirst().orElseThrow();
    }

    static Symbol place(Project project, Equipment equipment, double x, double y) {
        Symbol symbol = FACTORY.createSymbol();
        symbol.setEquipment(equipment);
        symbol.setX(x);
        symbol.setY(y);
        project.getLayout().getSymbols().add(symbol);
        return symbol;
    }

    static State solved(Project project) {
        return new ProjectSnapshot(project).station(Cases.BASE).solve();
    }
}
