package org.volute.engine.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.volute.engine.duty.PressureTarget;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.Station;
import org.volute.model.AirValve;
import org.volute.model.Demand;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.FittingKind;
import org.volute.model.FlowControl;
import org.volute.model.FreeJet;
import org.volute.model.Inline;
import org.volute.model.Joint;
import org.volute.model.Junction;
import org.volute.model.Line;
import org.volute.model.Options;
import org.volute.model.Pipe;
import org.volute.model.PipeStatus;
import org.volute.model.Port;
import org.volute.model.PressureRise;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.SurgeDevice;
import org.volute.model.Tank;
import org.volute.model.Vertex;
import org.volute.model.meta.Elevations;
import org.volute.physics.friction.Duct;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Turns a project, with a case's values already in it, into a {@link Station}. */
final class Translation {

    private final Project project;
    private final Basis basis;
    private final Conditions conditions;
    private final Topology topology;
    private final PipeParts pipes;
    private final InlineParts inline;
    private final Leaks leaks;

    Translation(Project project) {
        Completeness.requireComplete(project.getInstallation());
        this.project = project;
        this.basis = new Basis(project);
        this.conditions = basis.conditions();
        this.topology = new Topology(project.getInstallation());
        this.leaks = new Leaks(project.getInstallation(), basis);
        this.pipes = new PipeParts(project.getOptions(), project.getSewage() != null, basis);
        this.inline = new InlineParts(topology, new PumpParts(project.getOptions(), basis), basis);
    }

    Station station() {
        List<Node> nodes = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Line line : project.getInstallation().getLines()) {
            if (line instanceof Pipe pipe) {
                links.add(link(pipe, Topology.End.source(pipe), Topology.End.target(pipe),
                        Completeness.at(pipe, () -> pipes.part(pipe)), pipe.getStatus() != PipeStatus.CLOSED));
            }
        }
        for (Equipment equipment : project.getInstallation().getEquipment()) {
            if (equipment instanceof Inline each) {
                links.add(link(each, new Topology.End(each, Port.INLET), new Topology.End(each, Port.OUTLET),
                        Completeness.at(each, () -> inline.part(each)), InlineParts.isOpen(each)));
            } else {
                nodes.add(node((Vertex) equipment));
            }
        }
        nodes.addAll(topology.flanges());
        if (conditions.isGas()) {
            nodes.replaceAll(new Ductwork(project.getSite(), basis)::of);
        }
        addBridges(links);
        pipes.noteAgeing();
        AgreedTolerances.of(project).ifPresent(
                acceptance -> AgreedTolerances.notes(acceptance, links).forEach(basis::note));
        noteMissingExitLosses(nodes, links);
        return new Station(conditions, nodes, links, control(),
                conditions.gasView().show(basis.result()));
    }

    /** The link of a pipe or of inline equipment, after an operation has changed that. */
    Link operated(Element element, Link before) {
        if (element instanceof Inline each) {
            return before.with(Completeness.at(each, () -> inline.part(each))).withOpen(InlineParts.isOpen(each));
        }
        return before.withOpen(((Pipe) element).getStatus() != PipeStatus.CLOSED);
    }

    private void noteMissingExitLosses(List<Node> nodes, List<Link> links) {
        List<String> lacking = project.getInstallation().getLines().stream()
                .filter(line -> line instanceof Pipe pipe && pipe.getTarget() instanceof Tank
                        && pipe.getLossCoefficient() < 1
                        && pipe.getFittings().stream().noneMatch(fitting -> fitting.getKind() == FittingKind.EXIT))
                .map(Line::getName).toList();
        if (conditions.isGas()) {
            Ductwork.uncountedOutlets(nodes, links, lacking).forEach(basis::finding);
        } else if (conditions.velocityHeads() && !lacking.isEmpty()) {
            basis.note(Text.assumption("No exit loss is counted at the {tank} end of {}: there is no exit among the "
                    + "fittings.",
                    Wording.list(lacking)));
        }
    }

    private Link link(Element element, Topology.End start, Topology.End end, Part part, boolean open) {
        String from = topology.node(start);
        String to = topology.node(end);
        if (from.equals(to)) {
            throw Completeness.refusal(element, Text.of("Both its ends are at {}. Connect one elsewhere.", from));
        }
        return new Link(element.getName(), from, to, part, open);
    }

    private void addBridges(List<Link> links) {
        Set<String> used = topology.bridges().isEmpty() ? Set.of()
                : links.stream().map(Link::name).collect(Collectors.toCollection(HashSet::new));
        for (Joint joint : topology.bridges()) {
            String from = topology.node(Topology.End.source(joint));
            String to = topology.node(Topology.End.target(joint));
            links.add(new Link(Topology.unused(from + "-" + to, used), from, to, new Part.Restriction(0, 0), true));
        }
    }

    private Node node(Vertex vertex) {
        if (vertex instanceof Tank tank) {
            return tank(tank);
        }
        if (vertex instanceof FreeJet jet) {
            double area = jet.getNozzleDiameter() != null ? Duct.round(jet.getNozzleDiameter()).area()
                    : topology.adjoiningPipe(new Topology.End(jet, Port.INLET)).map(PipeParts::duct)
                            .orElseThrow(() -> Completeness.refusal(jet,
                                    Text.of("Lead exactly one {pipe} to it, or give the nozzle's diameter."))).area();
            return new Node.Jet(jet.getName(), jet.getElevation(), area, jet.getLossCoefficient());
        }
        if (vertex instanceof SurgeDevice) {
            return Node.Junction.protecting(vertex.getName(), vertex.getElevation())
                    .with(vertex instanceof AirValve ? Node.Vent.AIR_VALVE : Node.Vent.NONE);
        }
        return junction((Junction) vertex);
    }

    private Node tank(Tank tank) {
        double lowest = Objects.requireNonNullElse(tank.getLowestLevel(), tank.isStorage() ? 0 : tank.getLevel());
        double highest = Objects.requireNonNullElse(tank.getHighestLevel(), tank.getLevel());
        if (!conditions.isGas() && (tank.getLevel() < lowest || tank.getLevel() > highest)) {
            basis.finding(Finding.warning("level-outside-range", Completeness.subject(tank), Text.of(
                    "The level of {}, {}, is not between its lowest and highest, {} and {}.", tank.getName(),
                    Elevations.words(tank.getElevation(), tank.getLevel()),
                    Quantity.ELEVATION.of(tank.getElevation() + lowest),
                    Quantity.ELEVATION.of(tank.getElevation() + highest))));
        }
        double pressure = switch (tank.getSurface()) {
            case OPEN -> 0;
            case PRESSURISED -> tank.getPressure();
            case BOILING -> conditions.isGas() ? 0 : conditions.fluid().vapourPressure() - conditions.airPressure();
        };
        if (pressure < -conditions.airPressure()) {
            throw Completeness.refusal(tank, Text.of("A gauge pressure of {} is below a perfect vacuum.",
                    Quantity.PRESSURE.of(pressure)));
        }
        double factor = tank.isStorage() || conditions.isGas() ? 1 : StartState.factor(tank.getHeadPattern());
        double elevation = tank.getElevation() + (factor - 1) * (tank.getElevation() + tank.getLevel());
        boolean runsFull = tank.isStorage() && tank.getHighestLevel() != null && !tank.isOverflows();
        return new Node.Tank(tank.getName(), elevation,
                new Node.Levels(tank.getLevel(), lowest, highest, tank.isStorage(), runsFull), pressure);
    }

    private Node junction(Junction junction) {
        Options options = project.getOptions();
        double demand = junction.getDemand() * StartState.factor(junction.getDemandPattern());
        for (Demand further : junction.getFurtherDemands()) {
            demand += further.getFlow() * StartState.factor(further.getPattern());
        }
        Optional<Node.Emitter> emitter = Optional.ofNullable(junction.getEmitterFlow()).map(flow -> new Node.Emitter(
                flow, junction.getEmitterPressure(), options.getEmitterExponent(), options.isEmitterBackflow()));
        return new Node.Junction(junction.getName(), junction.getElevation(), demand * options.getDemandMultiplier(),
                emitter, leaks.at(junction));
    }

    private Optional<Station.Control> control() {
        List<FlowControl> acting = project.getInstallation().getControls().stream().filter(FlowControl::isEnabled)
                .toList();
        if (acting.size() > 1) {
            throw Completeness.refusal(acting.get(1), Text.of("Only one control can act at a time, and {} does. "
                    + "Switch one of them off.", acting.get(0).getName()));
        }
        return acting.stream().findFirst().flatMap(control -> {
            List<String> running = control.getPumps().stream().filter(InlineParts::isOpen).map(Pump::getName).toList();
            return running.isEmpty() && !control.getPumps().isEmpty() ? Optional.empty() : Optional.of(
                    new Station.Control(control.getName(), control.getMethod(), control.getFlow(), pressure(control),
                            running, StoredInputs.ofMethods(project)));
        });
    }

    private static Optional<PressureTarget> pressure(FlowControl control) {
        Optional<String> node = Optional.ofNullable(control.getNode()).map(Junction::getName);
        return switch (control.getTarget()) {
            case FLOW -> Optional.empty();
            case CONSTANT_PRESSURE -> Optional.of(PressureTarget.constant(node, control.getPressure()));
            case RISING_PRESSURE -> Optional.of(new PressureTarget(node, control.getZeroFlowPressure(),
                    control.getPressure(), control.getFlow(), control.getRise() == PressureRise.SQUARE ? 2 : 1));
        };
    }
}
