package org.volute.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.internal.Wording;
import org.volute.engine.point.PointWorking;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PipeFlow;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.model.AirValve;
import org.volute.model.CheckValve;
import org.volute.model.CheckValveKind;
import org.volute.model.Equipment;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Mains;
import org.volute.physics.library.PipeSize;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** The station in short tables: its tanks, its pumps with their motors, its pipes, and what is along those. */
final class Proposal {

    /** m. */
    private static final double SAME_BORE = 1e-4;

    private record Placed(double chainage, Text words) {
    }

    private final State state;
    private final Station station;
    private final Terminology terms;

    Proposal(State state) {
        this.state = state;
        station = state.station();
        terms = station.conditions().terminology();
    }

    /** Levels are elevations of the surface. A gas has none. */
    Table tanks() {
        List<Table.Row> rows = new ArrayList<>();
        for (Node node : station.conditions().isGas() ? List.<Node>of() : station.nodes()) {
            if (node instanceof Node.Tank tank) {
                rows.add(Table.Row.of(tank.name(), List.of(elevation("surface", "Surface as drawn", tank.surface()),
                        elevation("lowest", "Lowest", tank.hasRange() ? tank.elevation() + tank.levels().lowest()
                                : Double.NaN),
                        elevation("highest", "Highest", tank.hasRange() ? tank.elevation() + tank.levels().highest()
                                : Double.NaN),
                        elevation("floor", "Floor", tank.levels().now() > 0 ? tank.elevation() : Double.NaN),
                        elevation("depth", "Depth", tank.levels().now() > 0 ? tank.levels().now() : Double.NaN),
                        Value.of("pressure", "Pressure on it",
                                Quantity.PRESSURE.of(tank.pressure() == 0 ? Double.NaN : tank.pressure())))));
            }
        }
        return Table.of("Levels above the datum", "tank", "Tank", rows);
    }

    Table pumps(MotorSizing motors) {
        return Table.of(terms.label("{Pumps} and motors"), "pump", terms.label("{Pump}"),
                motors.pumps().stream().map(name -> Table.Row.of(name, pump(name, motors))).toList());
    }

    private List<Value> pump(String name, MotorSizing motors) {
        Part.Pump pump = station.pump(name);
        Optional<MotorSizing.Load> load = motors.sizingLoad(name);
        boolean estimated = load.filter(MotorSizing.Load::isEstimated).isPresent();
        return List.of(Value.of("model", "Model", Text.plain(pump.model().name())),
                Value.of("running", "Runs in this case", station.link(name).open()),
                Value.of("diameter", "Impeller", Quantity.DIAMETER.of(pump.curves().diameter().orElse(Double.NaN))),
                Value.of("speed", "Speed", Quantity.ROTATIONAL_SPEED.of(
                        pump.speedRatio() * pump.curves().ratedSpeed().orElse(Double.NaN))),
                elevation("elevation", "Elevation", station.conditions().isGas() ? Double.NaN : pump.elevation()),
                Value.of("max_shaft_power", "Largest shaft power", Quantity.POWER.of(
                        load.map(MotorSizing.Load::power).orElse(Double.NaN))).estimatedIf(estimated),
                Value.of("motor_power", "Motor needed", pump.motor().size(motors.size(name).orElse(Double.NaN)))
                        .estimatedIf(estimated),
                Value.of("chosen_motor_power", "Motor chosen",
                        pump.motor().size(pump.motor().power().orElse(Double.NaN))));
    }

    /** A standard pipe goes by its series and size, which name the material too. */
    Table pipes(Project project) {
        Map<String, PipeSize> sizes = new HashMap<>();
        Mains.pipes(project.getInstallation()).forEach(pipe -> PipeSize.titled(pipe.getSize())
                .filter(size -> Math.abs(size.bore() - pipe.getDiameter()) < SAME_BORE
                        && size.series().material().title().equals(pipe.getMaterial()))
                .ifPresent(size -> sizes.put(pipe.getName(), size)));
        boolean estimated = PointWorking.isEstimated(state);
        List<Table.Row> rows = new ArrayList<>();
        for (Link link : station.links()) {
            if (link.part() instanceof Part.Pipe pipe) {
                PipeFlow flow = state.pipe(link.name());
                List<Value> values = new ArrayList<>();
                Optional.ofNullable(sizes.get(link.name())).map(PipeSize::title).or(pipe.wall()::material)
                        .ifPresent(name -> values.add(Value.of("material", "Material", Text.plain(name))));
                values.addAll(List.of(Value.of("length", "Length", Quantity.LENGTH.of(pipe.length())),
                        Value.of("bore", "Bore", Quantity.DIAMETER.of(pipe.duct().hydraulicDiameter())),
                        Value.of("rating", "Rating", Quantity.PRESSURE.of(pipe.rating().orElse(Double.NaN))),
                        Value.of("velocity", "Velocity", Quantity.VELOCITY.of(Math.abs(flow.velocity())))
                                .estimatedIf(estimated),
                        Value.of("loss", "Loss", Quantity.HEAD.of(flow.frictionLoss() + flow.localLoss()))
                                .estimatedIf(estimated)));
                rows.add(Table.Row.of(link.name(), values));
            }
        }
        return Table.of(terms.label("{Pipes}"), "pipe", terms.label("{Pipe}"), rows);
    }

    /** The flywheels, how the pumps are built and how the check valves shut. The surge check rests on these. */
    static Text kinds(Project project) {
        Map<Text, List<String>> names = new LinkedHashMap<>();
        BiConsumer<Text, String> add = (kind, name) -> names.computeIfAbsent(kind, any -> new ArrayList<>()).add(name);
        for (Equipment each : project.getInstallation().getEquipment()) {
            if (each instanceof Pump pump && pump.getFlywheel() != null && pump.getFlywheel() > 0) {
                Measure flywheel = Quantity.INERTIA.of(pump.getFlywheel());
                add.accept(pump.getInertia() == null ? Text.of("a flywheel of {}", flywheel)
                        : Text.of("a flywheel of {}, which brings the set to {}", flywheel,
                                Quantity.INERTIA.of(pump.getInertia())), pump.getName());
            }
            if (each instanceof Pump pump && pump.getConstruction() != PumpConstruction.UNSTATED) {
                add.accept(label(Literals.PUMP_CONSTRUCTION, pump.getConstruction()), pump.getName());
            } else if (each instanceof CheckValve valve && valve.getKind() != CheckValveKind.UNSTATED
                    && valve.getSlamCurve().isEmpty()) {
                add.accept(Text.of("{} check valve", label(Literals.CHECK_VALVE_KIND, valve.getKind())),
                        valve.getName());
            }
        }
        return names.entrySet().stream().map(kind -> Text.of("{}: {}.", Wording.list(kind.getValue()), kind.getKey()))
                .reduce(Text.EMPTY, Text::then);
    }

    private static Text label(EEnum kinds, Enumerator kind) {
        return Text.plain(Labels.of(kinds.getEEnumLiteral(kind.getName())).toLowerCase(Locale.ROOT));
    }

    /** Devices and changes of size or class, which neither the drawing nor a pipe's own row shows. */
    Table alongPipes(Project project) {
        List<Table.Row> rows = new ArrayList<>();
        for (Pipe pipe : station.conditions().isGas() ? List.<Pipe>of()
                : Mains.pipes(project.getInstallation()).toList()) {
            List<Placed> placed = new ArrayList<>();
            pipe.getAirValves().forEach(valve -> placed.add(new Placed(valve.getChainage(), airValve(valve))));
            pipe.getVessels().forEach(vessel -> placed.add(new Placed(vessel.getChainage(),
                    Text.of("Air vessel {} of {}", vessel.getName(), Quantity.VOLUME.of(vessel.getVolume())))));
            pipe.getWashouts().forEach(washout -> placed.add(new Placed(washout.getChainage(), Text.of(
                    "Washout {} of {}", Objects.toString(washout.getName(), ""), bore(washout.getDiameter())))));
            if (station.hasLink(pipe.getName()) && station.link(pipe.getName()).part() instanceof Part.Pipe laid) {
                laid.profile().ifPresent(profile -> profile.changes()
                        .forEach(change -> placed.add(new Placed(change.chainage(), change(change.pipe())))));
            }
            placed.sort(Comparator.comparingDouble(Placed::chainage));
            placed.forEach(each -> rows.add(Table.Row.of(pipe.getName(), List.of(
                    Value.of("chainage", "Chainage", Quantity.LENGTH.of(each.chainage())),
                    Value.of("item", "There", each.words())))));
        }
        return Table.of("Along the pipes", "along", "Pipe", rows);
    }

    private static Text airValve(AirValve valve) {
        return valve.getReleaseDiameter() == null
                ? Text.of("Air valve {}: {} in, {} out", valve.getName(), bore(valve.getInletDiameter()),
                        bore(valve.getOutletDiameter()))
                : Text.of("Air valve {}: {} in, {} out, {} release", valve.getName(), bore(valve.getInletDiameter()),
                        bore(valve.getOutletDiameter()), bore(valve.getReleaseDiameter()));
    }

    private static Text change(Part.Pipe pipe) {
        Text size = Text.of("From here {} of {} bore", pipe.wall().material().orElse("pipe"),
                bore(pipe.duct().hydraulicDiameter()));
        return pipe.rating().isEmpty() ? size
                : Text.of("{}, rated {}", size, Quantity.PRESSURE.of(pipe.rating().getAsDouble()));
    }

    private static Measure bore(double diameter) {
        return Quantity.DIAMETER.of(diameter);
    }

    private static Value elevation(String name, String label, double height) {
        return Value.of(name, label, Quantity.ELEVATION.of(height));
    }
}
