package org.volute.surge.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.surge.moc.AirCushion;
import org.volute.surge.moc.AirPocket;
import org.volute.surge.moc.Branch;
import org.volute.surge.moc.FreeSurface;
import org.volute.surge.moc.Relief;
import org.volute.surge.moc.Rotor;
import org.volute.surge.moc.Site;
import org.volute.surge.plant.Place;
import org.volute.surge.plant.Plant;
import org.volute.surge.plant.WaveSpeed;
import org.volute.surge.pump.PumpSet;
import org.volute.surge.run.Load;
import org.volute.surge.run.Outcome;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The extremes at every node, in every pipe, and of the pumps and guards. */
final class SurgeTables {
    /** m³/s. */
    private static final double NO_FLOW = 1e-7;

    private final Outcome outcome;
    private final Plant plant;
    private final boolean estimated;

    SurgeTables(Outcome outcome, boolean estimated) {
        this.outcome = outcome;
        this.estimated = estimated;
        plant = outcome.plant();
    }

    private Value found(String name, String label, Quantity quantity, double si) {
        return Value.of(name, label, quantity.of(si)).estimatedIf(estimated);
    }

    Table nodes() {
        return Table.of("Heads and pressures at the nodes", "node", "Node", plant.places().entrySet().stream()
                .filter(entry -> plant.scenario().isNamed(entry.getKey()))
                .map(entry -> node(entry.getKey(), entry.getValue())).toList());
    }

    private Table.Row node(String name, Place place) {
        Site site = place.site();
        return Table.Row.of(name, List.of(Value.of("steady_head", "Steady head", Quantity.HEAD.of(site.steady())),
                found("max_head", "Highest head", Quantity.HEAD, site.highest()),
                found("min_head", "Lowest head", Quantity.HEAD, site.lowest()),
                found("max_pressure", "Highest", Quantity.PRESSURE,
                        plant.pressure(site.highest(), place.elevation())),
                found("min_pressure", "Lowest", Quantity.PRESSURE,
                        plant.pressure(site.lowest(), place.elevation()))));
    }

    Table times() {
        return Table.of("Times of the extremes", "node", "Node", plant.places().values().stream().map(Place::site)
                .filter(site -> plant.scenario().isNamed(site.name()))
                .map(site -> Table.Row.of(site.name(), List.of(
                        Value.of("max_time", "Highest at", Quantity.TIME.of(site.highestAt())),
                        Value.of("min_time", "Lowest at", Quantity.TIME.of(site.lowestAt()))))).toList());
    }

    Table pipes(List<Load> loads) {
        return Table.of("Pipe pressures", "pipe", "Pipe", loads.stream()
                .collect(Collectors.groupingBy(Load::name, LinkedHashMap::new, Collectors.toList())).values().stream()
                .map(this::pipe).toList());
    }

    /** The rating is the one at the highest pressure. */
    private Table.Row pipe(List<Load> pieces) {
        Load high = Collections.max(pieces, Comparator.comparingDouble(Load::highest));
        Load low = Collections.min(pieces, SurgeFindings.LOWEST_FIRST);
        return Table.Row.of(high.name(), List.of(
                found("max_pressure", "Highest", Quantity.PRESSURE, high.highest()),
                Value.of("max_distance", "Highest at", Quantity.LENGTH.of(high.highestAt())),
                Value.of("rating", "Rating", Quantity.PRESSURE.of(high.rating())),
                found("min_pressure", "Lowest", Quantity.PRESSURE, low.lowest()),
                Value.of("min_distance", "Lowest at", Quantity.LENGTH.of(low.lowestAt())),
                found("cavity_volume", "Cavity", Quantity.SMALL_VOLUME, pieces.stream().filter(Load::parts)
                        .mapToDouble(load -> load.span().largestCavity()).max().orElse(Double.NaN))));
    }

    Table grid() {
        return Table.of("Wave speeds and the grid", "wave", "Pipe", plant.spans().values().stream()
                .filter(span -> span.pipe().length() > 0).map(span -> {
                    WaveSpeed speed = outcome.scenario().hardware().waveSpeeds().get(span.link().name());
                    return Table.Row.of(span.link().name(), List.of(
                            Value.of("wave_speed", "Wave speed", Quantity.VELOCITY.of(speed.value()))
                                    .estimatedIf(speed.estimated()),
                            Value.of("basis", "Basis", Text.plain(speed.source().label())),
                            Value.of("reaches", "Reaches", Quantity.COUNT.of(span.reaches())),
                            Value.of("adjustment", "Adjusted by", Quantity.FRACTION.of(plant.adjustment(span)))));
                }).toList());
    }

    Table run() {
        return Table.sheet("The run", "run", "Run", List.of(new Table.Row("surge", "Value", List.of(
                Value.of("duration", "Duration", Quantity.TIME.of(outcome.duration())),
                Value.of("time_step", "Time step", Quantity.TIME.of(outcome.step())),
                Value.of("points", "Points in the pipes", Quantity.COUNT.of(plant.network().points())),
                Value.of("max_adjustment", "Greatest adjustment of a wave speed", Quantity.FRACTION.of(plant.spans()
                        .values().stream().filter(span -> span.reaches() > 0)
                        .mapToDouble(span -> Math.abs(plant.adjustment(span))).max().orElse(0))),
                Value.of("peak_effect", "Halving the step changed the peak by",
                        Quantity.FRACTION.of(outcome.peakEffect())),
                Value.of("step_effect", "It moved no node's extreme by more than",
                        Quantity.HEAD.of(outcome.stepEffect()))))));
    }

    Table pumps() {
        return Table.sheet("Pumps", "pump", "Pump", plant.branches().values().stream().filter(Rotor.class::isInstance)
                .map(Rotor.class::cast).filter(rotor -> outcome.scenario().event().tripped().contains(rotor.name())
                        || rotor.lowestFlow() < -NO_FLOW).map(this::pump).toList());
    }

    private Table.Row pump(Rotor rotor) {
        PumpSet set = outcome.scenario().hardware().pumps().get(rotor.name());
        boolean trips = outcome.scenario().event().tripped().contains(rotor.name());
        double flow = outcome.scenario().state().flow(rotor.name());
        return Table.Row.of(rotor.name(), List.of(Value.of("flow", "Steady flow", Quantity.FLOW.of(flow)),
                Value.of("inertia", "Moment of inertia", Quantity.INERTIA.of(trips ? set.inertia() : Double.NaN))
                        .estimatedIf(set.given().inertia().isEmpty()),
                Value.of("run_down_time", "Run-down time I·ω/T",
                        Quantity.TIME.of(trips ? set.runDownTime(flow) : Double.NaN)).estimatedIf(set.isAssumed()),
                found("stop_time", "Flow stops at", Quantity.TIME, rotor.stoppedAt()),
                found("max_reverse_flow", "Greatest reverse flow", Quantity.FLOW,
                        rotor.lowestFlow() < -NO_FLOW ? -rotor.lowestFlow() : Double.NaN),
                found("max_reverse_speed", "Greatest reverse speed", Quantity.ROTATIONAL_SPEED,
                        rotor.lowestSpeed() < -1e-6 ? -rotor.lowestSpeed() * set.speed() : Double.NaN)));
    }

    Table guards() {
        return Table.sheet("Protection", "protection", "Device", Stream.concat(plant.guards().values().stream(),
                plant.branches().values().stream().filter(Relief.class::isInstance))
                .map(branch -> Table.Row.of(branch.name(), guard(branch))).toList());
    }

    private List<Value> guard(Branch branch) {
        if (branch instanceof AirCushion vessel) {
            return List.of(Value.of("volume", "Volume", Quantity.VOLUME.of(vessel.charge().volume())),
                    Value.of("air_volume", "Air in steady flow", Quantity.VOLUME.of(vessel.charge().air())),
                    found("min_air_volume", "Least air", Quantity.VOLUME, vessel.leastAir()),
                    found("max_air_volume", "Most air", Quantity.VOLUME, vessel.mostAir()));
        } else if (branch instanceof FreeSurface tank) {
            return List.of(found("min_elevation", "Lowest level", Quantity.ELEVATION, tank.floor() + tank.lowest()),
                    found("min_level", "Least depth", Quantity.LENGTH, tank.lowest()),
                    found("max_elevation", "Highest level", Quantity.ELEVATION, tank.floor() + tank.highest()),
                    found("max_level", "Greatest depth", Quantity.LENGTH, tank.highest()),
                    found("released_volume", "Liquid let out", Quantity.VOLUME, tank.spilled()));
        } else if (branch instanceof Relief valve) {
            return List.of(found("released_volume", "Liquid let out", Quantity.VOLUME, valve.released()),
                    found("max_flow", "Greatest flow", Quantity.FLOW, valve.greatestFlow()));
        }
        return List.of(found("max_air_volume", "Most air", Quantity.VOLUME, ((AirPocket) branch).largest()));
    }

    /** The traces that the user asked for, a row for each place and time. */
    Table traces() {
        List<Table.Row> rows = new ArrayList<>();
        outcome.traces().stream().filter(trace -> trace.probe().asked()).forEach(trace -> trace.points()
                .forEach(point -> rows.add(Table.Row.of(trace.probe().id() + "@" + Rounding.text(point.x(), 10),
                        List.of(trace.probe().kind().value(point.y()))))));
        return Table.of("Traces", "trace", "Place and time", rows);
    }
}
