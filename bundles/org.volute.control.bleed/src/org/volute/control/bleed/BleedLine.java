package org.volute.control.bleed;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlOutcome;
import org.volute.engine.ControlTask;
import org.volute.engine.Input;
import org.volute.engine.control.Circuit;
import org.volute.engine.control.NominalSize;
import org.volute.engine.control.Obstructing;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Value;
import org.volute.engine.station.Link;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.physics.loss.Resistance;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** The flow that the system does not need is tapped off to a place of its own. The pumps move down their curve. */
@Component(service = ControlMethod.class)
public final class BleedLine implements Obstructing, PricedMethod {

    private static final Input.Amount HEAD = Input.Amount.optional("bleed-head", "Bleed line's static head",
            "The height of the bleed line's end above the level that the pumps draw from.", Quantity.HEAD, Range.ANY)
            .withPreset(0);
    private static final Input.Switch USEFUL = new Input.Switch("bleed-useful", "Tapped flow is of use",
            "Counts the flow through the bleed line as delivered, and not as lost.");
    /** How far past the last point of their curves the pumps are followed, as a share of that flow. */
    private static final double FARTHEST = 1.25;

    @Override
    public String id() {
        return "bleed";
    }

    @Override
    public String title() {
        return "Bleed line";
    }

    @Override
    public String description() {
        return "The surplus flow is tapped off to another place.";
    }

    @Override
    public int order() {
        return 300;
    }

    @Override
    public List<Input> inputs() {
        return List.of(HEAD, USEFUL);
    }

    @Override
    public Optional<Text> objection(Machinery machinery) {
        return Optional.empty();
    }

    @Override
    public ControlOutcome reach(ControlTask task) {
        return task.refusalToRaise().or(() -> objectionTo(task).map(ControlOutcome.Unreachable::new))
                .orElseGet(() -> search(task));
    }

    @Override
    public Optional<Text> objectionTo(ControlTask greatest) {
        return !Circuit.isClosed(greatest) ? Optional.empty()
                : Optional.of(Text.of("The {liquid} goes round a closed circuit, which a bleed line would drain."));
    }

    @Override
    public List<Purchase> purchases(ControlTask greatest) {
        return RoughPrice.of(greatest, RoughPrice.VALVE, RoughPrice.LINE, RoughPrice.LINE);
    }

    @Override
    public List<Chart.Plot> construction(ControlTask task, ControlOutcome.Reached outcome) {
        double flow = task.pumps().flow(outcome.state());
        double head = task.pumps().head(outcome.state());
        double lift = lift(task);
        double tapped = flow - task.flow();
        return tapped <= 0 ? List.of() : List.of(Chart.Series.of(title(), Chart.Style.DOTTED, task.flow(), flow,
                total -> lift + (head - lift) * Math.pow((total - task.flow()) / tapped, 2)));
    }

    /** Air is blown off at the pressure at which it was drawn. */
    private static double lift(ControlTask task) {
        return task.station().conditions().isGas() ? 0 : task.inputs().amount(HEAD);
    }

    private static ControlOutcome search(ControlTask task) {
        double lift = lift(task);
        Station station = withEnd(task, lift);
        double last = task.pumps().lastFlow(station);
        OptionalDouble found = task.find(
                tried -> task.pumps().flow(station.withLinks(lines(task, tried)).solve()) - tried, 0,
                Math.max(0, FARTHEST * last - task.flow()));
        if (found.isEmpty()) {
            return new ControlOutcome.Unreachable(Text.of("The system needs only {}. To come down to that, {} would "
                    + "run far beyond the end of its curve at {}.", Quantity.HEAD.of(task.systemHead()),
                    task.pumps().label(), Quantity.FLOW.of(last)));
        }
        double tapped = found.getAsDouble();
        List<Link> lines = lines(task, tapped);
        State state = station.withLinks(lines).solve();
        double drop = lines.stream().mapToDouble(line -> state.headDrop(line.name())).min().orElseThrow();
        if (tapped > 0 && drop <= 0) {
            return new ControlOutcome.Unreachable(Text.of("The bleed line ends {} above the {head} behind the {pumps}, "
                    + "so nothing would flow through it.", Quantity.HEAD.of(-drop)));
        }
        boolean useful = task.inputs().isOn(USEFUL);
        Text from = lines.size() == 1 ? Text.plain(lines.get(0).from()) : Text.of("each {pump}");
        String counts = useful ? "delivered" : "lost";
        ControlOutcome.Reached reached = new ControlOutcome.Reached(state, setting(state, lines.get(0), tapped),
                List.of(), state.station().conditions().isGas()
                ? Text.of("Bleed line: the surplus is blown off at {}, and counts as {}.", from, counts)
                : Text.of("Bleed line: the surplus leaves {} for a place {} above the level that the {pumps} draw "
                        + "from, and counts as {}. The line's flow coefficient includes its {valve}.", from,
                        Quantity.HEAD.of(lift), counts));
        return useful ? reached.withSideFlow(new ControlOutcome.SideFlow(tapped, Math.max(0, lift))) : reached;
    }

    private static List<Value> setting(State state, Link line, double tapped) {
        double gravity = state.station().conditions().gravity();
        double through = state.flow(line.name());
        double drop = state.headDrop(line.name());
        return List.of(Value.of("bleed_flow", "Tapped flow", Quantity.FLOW.of(tapped)),
                Value.of("bleed_kv", "Bleed line's flow coefficient", Quantity.FLOW_COEFFICIENT.of(
                        through > 0 ? Resistance.toKv(drop / (through * through), gravity) : Double.NaN)),
                Value.of("bleed_diameter", "Bleed line size", Quantity.DIAMETER.of(
                        through > 0 ? NominalSize.forLine(through, drop, state.station().conditions()) : Double.NaN))
                        .estimatedIf(true));
    }

    /** The station with a surface at the line's end. The level drawn from is the lowest inlet's head at no flow. */
    private static Station withEnd(ControlTask task, double lift) {
        State resting = new SystemCurve(task.station(), task.pumps()).state(0);
        double source = task.pumps().names().stream()
                .mapToDouble(name -> resting.head(task.station().link(name).from())).min().orElseThrow();
        return task.station().with(new Node.Tank(end(task), source + lift, new Node.Levels(0, 0, 0, false, false), 0));
    }

    private static String end(ControlTask task) {
        return task.station().unusedName("End of bleed line");
    }

    /** One line from the header, or where the pumps have none, one from each. */
    private static List<Link> lines(ControlTask task, double tapped) {
        Station station = task.station();
        PumpGroup pumps = task.pumps();
        return pumps.dischargeHeader().map(header -> List.of(new Link(station.unusedName("Bleed line"), header.node(),
                end(task), new Part.ImposedFlow(tapped), true)))
                .orElseGet(() -> pumps.lastStage().stream().map(name -> new Link(
                        station.unusedName("Bleed line of " + name), station.link(name).to(), end(task),
                        new Part.ImposedFlow(tapped * pumps.share(name)), true)).toList());
    }
}
