package org.volute.engine.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.envelope.SurgeEnvelope;
import org.volute.engine.result.Chart;
import org.volute.engine.route.Route;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.PressureLine;
import org.volute.engine.station.Profile;
import org.volute.engine.station.State;
import org.volute.model.Equipment;
import org.volute.model.Installation;
import org.volute.model.Named;
import org.volute.model.Pipe;
import org.volute.model.Pump;
import org.volute.model.SurgeDevice;
import org.volute.model.Tank;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Mains;
import org.volute.units.Quantity;

/** A path from the side: pipe, ground and devices, and what is known of the pressures along it. Immutable. */
public final class LongSection {

    public static final String TITLE = "Long section";
    private static final String STEADY = "All states";
    private static final String SURGE = "Power failure";
    private static final String PRESSURE_LINE = "Pressure line";
    private static final String VAPOUR = "Vapour pressure";
    /** More devices than this along a pipe are labelled by name alone. */
    private static final int MOST_WITH_THEIR_KIND = 6;
    /** Pa. */
    private static final double LEAST_SPREAD = 1;

    private final SectionPath path;
    private final SectionLines lines;
    private final List<Chart.Marker> markers;
    private final Optional<State> state;
    private final List<SectionLines.Spread> steady;
    private final List<SectionLines.Spread> surge;

    private LongSection(SectionPath path, List<Chart.Marker> markers, Optional<State> state,
            List<SectionLines.Spread> steady, List<SectionLines.Spread> surge) {
        this.path = path;
        this.lines = new SectionLines(path);
        this.markers = markers;
        this.state = state;
        this.steady = steady;
        this.surge = surge;
    }

    /** One pipe without pressures, for a project that has no operating point. */
    public static LongSection of(Pipe pipe) {
        SectionPath path = SectionPath.of(pipe);
        return new LongSection(path, path.legs().stream().flatMap(leg -> markers(leg, pipe)).toList(),
                Optional.empty(), List.of(), List.of());
    }

    /** A path with the pressures of one state, and their range over all the operating states of the job's project. */
    public static LongSection of(Job job, State state, Route route) {
        SectionPath path = SectionPath.of(state.station(), route);
        List<State> states = Stream.concat(Stream.of(state),
                Envelope.of(job).states().stream().map(OperatingState::state)).toList();
        return new LongSection(path, markers(path, state, job.project().view(job.caseName()).getInstallation()),
                Optional.of(state), new SectionLines(path).steady(states), List.of());
    }

    /** With the extremes of the surge check, if it has simulated a power failure. This can take seconds. */
    public LongSection withSurge(Job job) {
        return SurgeEnvelope.of(job).map(heads -> new LongSection(path, markers, state, steady,
                lines.surge(heads, state.orElseThrow().station().conditions().weight()))).orElse(this);
    }

    public SectionPath path() {
        return path;
    }

    public boolean hasSurge() {
        return isShown(surge);
    }

    /** The levels, with the energy line, over the pressures. */
    public Chart chart() {
        List<Chart.Plot> plots = new ArrayList<>(levels().plots());
        state.ifPresent(solved -> plots.add(new Chart.Series("Energy line", Chart.Style.DOTTED, energy(solved))));
        return chart(TITLE, Stream.concat(Stream.of(new Chart.Panel(levels().y(), 3, plots)), pressures().stream())
                .toList());
    }

    /** A chart of these panels of the section. */
    public Chart chart(String title, List<Chart.Panel> panels) {
        return new Chart(title, path.axis(), panels, List.of());
    }

    /** Everything as a height above the datum. The rating, which lies far above the rest, is left to the pressures. */
    public Chart.Panel levels() {
        List<Chart.Plot> plots = new ArrayList<>();
        plots.add(new Chart.Series("Pipe", Chart.Style.SOLID, lines.surveyed(Profile.Point::elevation))
                .as(Chart.Role.PIPE));
        addIfKnown(plots, new Chart.Series("Ground", Chart.Style.DOTTED,
                lines.surveyed(point -> point.ground().orElse(Double.NaN))).as(Chart.Role.GROUND));
        state.ifPresent(solved -> {
            double weight = solved.station().conditions().weight();
            plots.addAll(pressurePlots(solved, (elevation, pressure) -> elevation + pressure / weight));
        });
        plots.addAll(markers);
        return new Chart.Panel(new Chart.Axis("Level", Quantity.HEAD, false), 3, plots);
    }

    /** The gauge pressures between the rating and the vapour pressure; empty without an operating point. */
    public Optional<Chart.Panel> pressures() {
        return state.map(solved -> {
            List<Chart.Plot> plots = pressurePlots(solved, (elevation, pressure) -> pressure);
            addIfKnown(plots, new Chart.Series("Rating", Chart.Style.DASHED,
                    lines.solved(solved, point -> point.pipe().rating().orElse(Double.NaN))).as(Chart.Role.LIMIT));
            return new Chart.Panel(new Chart.Axis("Gauge pressure", Quantity.PRESSURE, true), 2, plots);
        });
    }

    /** {@code shown} makes the ordinate of an elevation and a gauge pressure. */
    private List<Chart.Plot> pressurePlots(State solved, DoubleBinaryOperator shown) {
        List<Chart.Plot> plots = new ArrayList<>();
        Chart.Series line = new Chart.Series(PRESSURE_LINE, Chart.Style.DASHED,
                lines.solved(solved, point -> shown.applyAsDouble(point.elevation(), point.pressure())));
        plots.add(line);
        if (isShown(steady)) {
            plots.add(band(STEADY, steady, shown).around(line));
        }
        if (isShown(surge)) {
            plots.add(band(SURGE, surge, shown));
        }
        Conditions conditions = solved.station().conditions();
        double vapour = conditions.fluid().vapourPressure() - conditions.airPressure();
        addIfKnown(plots, new Chart.Series(VAPOUR, Chart.Style.DOTTED,
                lines.surveyed(point -> shown.applyAsDouble(point.elevation(), vapour))).as(Chart.Role.LIMIT));
        return plots;
    }

    private List<Chart.Point> energy(State solved) {
        List<Chart.Point> points = new ArrayList<>(lines.solved(solved, PressureLine.Point::head));
        List<Map.Entry<String, Double>> nodes = List.copyOf(path.nodes().entrySet());
        points.add(0, new Chart.Point(nodes.get(0).getValue(), solved.head(nodes.get(0).getKey())));
        return points;
    }

    private static boolean isShown(List<SectionLines.Spread> spreads) {
        return spreads.stream().anyMatch(spread -> spread.highest() - spread.lowest() > LEAST_SPREAD);
    }

    private static Chart.Band band(String label, List<SectionLines.Spread> spreads, DoubleBinaryOperator shown) {
        Function<ToDoubleFunction<SectionLines.Spread>, List<Chart.Point>> edge = pressure -> spreads.stream()
                .map(at -> new Chart.Point(at.distance(), shown.applyAsDouble(at.elevation(),
                        pressure.applyAsDouble(at)))).toList();
        return new Chart.Band(label, edge.apply(SectionLines.Spread::lowest), edge.apply(SectionLines.Spread::highest));
    }

    private static void addIfKnown(List<Chart.Plot> plots, Chart.Series series) {
        if (series.points().stream().anyMatch(point -> Double.isFinite(point.y()))) {
            plots.add(series);
        }
    }

    /** Tanks stand at their surface, and all else at its elevation. A device on a branch stands at its tee. */
    private static List<Chart.Marker> markers(SectionPath path, State state, Installation installation) {
        List<Chart.Marker> markers = new ArrayList<>();
        Map<String, Double> nodes = path.nodes();
        for (Equipment equipment : installation.getEquipment()) {
            String name = equipment.getName();
            if (equipment instanceof Tank && nodes.containsKey(name)) {
                markers.add(marker(name, nodes.get(name), ((Node.Tank) state.station().node(name)).surface()));
            } else if (equipment instanceof SurgeDevice) {
                Stream.concat(Stream.of(equipment), neighbours(installation, equipment))
                        .map(each -> nodes.get(each.getName())).filter(Objects::nonNull).findFirst()
                        .ifPresent(at -> markers.add(marker(Labels.place(equipment), at, equipment.getElevation())));
            } else if (equipment instanceof Pump && state.station().hasLink(name)) {
                Link link = state.station().link(name);
                if (link.open() && nodes.containsKey(link.from()) && nodes.containsKey(link.to())) {
                    markers.add(marker(name, nodes.get(link.to()), equipment.getElevation()));
                }
            }
        }
        Map<String, Pipe> pipes = Mains.pipes(installation)
                .collect(Collectors.toMap(Pipe::getName, pipe -> pipe, (first, same) -> first));
        path.legs().stream().filter(leg -> pipes.containsKey(leg.pipe()))
                .flatMap(leg -> markers(leg, pipes.get(leg.pipe()))).forEach(markers::add);
        return List.copyOf(markers);
    }

    private static Stream<Equipment> neighbours(Installation installation, Equipment equipment) {
        return installation.getLines().stream()
                .filter(line -> line.getSource() == equipment || line.getTarget() == equipment)
                .map(line -> line.getSource() == equipment ? line.getTarget() : line.getSource());
    }

    private static Stream<Chart.Marker> markers(SectionPath.Leg leg, Pipe pipe) {
        boolean crowded = Mains.devices(pipe).size() + pipe.getWashouts().size() > MOST_WITH_THEIR_KIND;
        BiFunction<Named, Double, Chart.Marker> at = (device, chainage) -> marker(
                crowded ? Objects.toString(device.getName(), "") : Labels.place(device), leg.distance(chainage),
                leg.profile().elevation(chainage));
        return Stream.concat(Mains.devices(pipe).stream().map(device -> at.apply(device, device.getChainage())),
                pipe.getWashouts().stream().map(washout -> at.apply(washout, washout.getChainage())));
    }

    private static Chart.Marker marker(String label, double distance, double height) {
        return new Chart.Marker(label, new Chart.Point(distance, height));
    }
}
