package org.volute.control.bypass;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlOutcome;
import org.volute.engine.ControlTask;
import org.volute.engine.control.NominalSize;
import org.volute.engine.control.Obstructing;
import org.volute.engine.control.ReturnLines;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Value;
import org.volute.engine.station.Link;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.State;
import org.volute.physics.loss.Resistance;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The flow that the system does not need returns to the suction side. The pumps move down their curve. */
@Component(service = ControlMethod.class)
public final class Bypass implements Obstructing, PricedMethod {

    /** How far past the last point of their curves the pumps are followed, as a share of that flow. */
    private static final double FARTHEST = 1.25;

    @Override
    public String id() {
        return "bypass";
    }

    @Override
    public String title() {
        return "Bypass";
    }

    @Override
    public String description() {
        return "The surplus flow returns to the suction side.";
    }

    @Override
    public int order() {
        return 200;
    }

    @Override
    public Optional<Text> objection(Machinery machinery) {
        return Optional.empty();
    }

    @Override
    public ControlOutcome reach(ControlTask task) {
        return task.refusalToRaise().orElseGet(() -> task.systemHead() > 0 ? search(task)
                : new ControlOutcome.Unreachable(Text.of("At {} the system needs no {head} from the {pumps}, so "
                        + "nothing would flow back through a bypass.", Quantity.FLOW.of(task.flow()))));
    }

    @Override
    public List<Purchase> purchases(ControlTask greatest) {
        return RoughPrice.of(greatest, RoughPrice.VALVE, RoughPrice.LINE);
    }

    @Override
    public List<Chart.Plot> construction(ControlTask task, ControlOutcome.Reached outcome) {
        State state = outcome.state();
        return List.of(new Chart.Series(title(), Chart.Style.DOTTED, List.of(
                new Chart.Point(task.flow(), task.systemHead()),
                new Chart.Point(task.pumps().flow(state), task.pumps().head(state)))));
    }

    private static ControlOutcome search(ControlTask task) {
        double last = task.pumps().lastFlow(task.station());
        OptionalDouble returned = task.find(tried -> task.pumps().flow(solve(task, tried)) - tried, 0,
                Math.max(0, FARTHEST * last - task.flow()));
        if (returned.isEmpty()) {
            return new ControlOutcome.Unreachable(Text.of("The system needs only {}. To come down to that, {} would "
                    + "run far beyond the end of its curve at {}.", Quantity.HEAD.of(task.systemHead()),
                    task.pumps().label(), Quantity.FLOW.of(last)));
        }
        double flow = returned.getAsDouble();
        State state = solve(task, flow);
        List<Link> lines = ReturnLines.of(task, "Bypass", flow);
        Link line = lines.get(0);
        double through = state.flow(line.name());
        double drop = state.headDrop(line.name());
        if (through > 0 && drop <= 0) {
            return new ControlOutcome.Unreachable(Text.of("The {pumps}' discharge would be below their suction, so "
                    + "nothing would flow back through a bypass."));
        }
        double resistance = through > 0 ? drop / (through * through) : Double.NaN;
        double gravity = task.station().conditions().gravity();
        double kv = through > 0 ? Resistance.toKv(resistance, gravity) : Double.NaN;
        double bore = through > 0 ? NominalSize.forLine(through, drop, task.station().conditions()) : Double.NaN;
        return new ControlOutcome.Reached(state,
                List.of(Value.of("bypass_flow", "Bypass flow", Quantity.FLOW.of(flow)),
                        Value.of("bypass_kv", "Bypass flow coefficient", Quantity.FLOW_COEFFICIENT.of(kv)),
                        Value.of("bypass_diameter", "Bypass line size", Quantity.DIAMETER.of(bore)).estimatedIf(true)),
                List.of(), lines.size() == 1
                        ? Text.of("Bypass: the surplus returns from {} to {} through an added line, whose flow "
                                + "coefficient includes its {valve}. It is sized for {}.", line.from(), line.to(),
                                Quantity.VELOCITY.of(NominalSize.velocity(task.station().conditions())))
                        : Text.of("Bypass: each {pump}'s surplus returns from its outlet to its inlet. The flow "
                                + "coefficient and size are those of the first {pump}'s line with its {valve}."));
    }

    private static State solve(ControlTask task, double returned) {
        return task.station().withLinks(ReturnLines.of(task, "Bypass", returned)).solve();
    }
}
