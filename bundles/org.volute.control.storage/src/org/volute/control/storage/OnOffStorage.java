package org.volute.control.storage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlOutcome;
import org.volute.engine.ControlTask;
import org.volute.engine.Input;
import org.volute.engine.control.BestChoice;
import org.volute.engine.control.Circuit;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;
import org.volute.engine.duty.PressureTarget;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Value;
import org.volute.engine.station.Link;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.model.PriceItem;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/**
 * The pumps run freely for a share of the time, and a storage evens out the flow. For the flows Q wanted and q pumped,
 * a cycle of the time t needs the volume t·Q·(1 − Q/q), which is at most t·q/4.
 */
@Component(service = ControlMethod.class)
public final class OnOffStorage implements PricedMethod {

    private static final Input.Amount CYCLE = Input.Amount.optional("storage-cycle", "Shortest on/off cycle",
            "The shortest time from one start to the next that the motors bear.", Quantity.TIME, Range.POSITIVE)
            .withPreset(600);

    @Override
    public String id() {
        return "storage";
    }

    @Override
    public String title() {
        return "On/off into storage";
    }

    @Override
    public String description() {
        return "The pumps run freely for part of the time, and a storage evens out the flow.";
    }

    @Override
    public int order() {
        return 800;
    }

    @Override
    public List<Input> inputs() {
        return List.of(CYCLE);
    }

    @Override
    public boolean holdsTarget() {
        return false;
    }

    @Override
    public Optional<Text> objection(Machinery machinery) {
        return machinery != Machinery.FAN ? Optional.empty() : Optional.of(Text.of(
                "Air cannot be stored at the pressure of a fan."));
    }

    @Override
    public ControlOutcome reach(ControlTask task) {
        return objectionTo(task).<ControlOutcome>map(ControlOutcome.Unreachable::new).orElseGet(() -> stored(task));
    }

    @Override
    public Optional<Text> objectionTo(ControlTask greatest) {
        return !Circuit.isClosed(greatest) ? Optional.empty()
                : Optional.of(Text.of("The liquid goes round a closed circuit, so there is nothing to store."));
    }

    private static ControlOutcome stored(ControlTask task) {
        ControlOutcome outcome = BestChoice.among(task, OnOffStorage::running);
        return outcome instanceof ControlOutcome.Reached reached && task.choices().size() > 1
                ? reached.extended(BestChoice.setting(task, reached.state()), List.of(), reached.method()) : outcome;
    }

    @Override
    public List<Purchase> purchases(ControlTask greatest) {
        double pumped = greatest.pumps().flow(filling(greatest));
        Purchase tank = new Purchase(PriceItem.TANK, greatest.inputs().amount(CYCLE) * pumped / 4);
        return Stream.concat(RoughPrice.of(greatest, RoughPrice.SWITCHING).stream(), Stream.of(tank)).toList();
    }

    @Override
    public List<Chart.Plot> construction(ControlTask task, ControlOutcome.Reached outcome) {
        PumpGroup running = BestChoice.chosen(task, outcome.state()).pumps();
        return running == task.pumps() ? List.of()
                : List.of(new Chart.Series(title(), Chart.Style.DASHED, running.curve(outcome.state().station())));
    }

    private static ControlOutcome running(ControlTask task) {
        State state = filling(task);
        double pumped = task.pumps().flow(state);
        if (pumped < task.flow() && !task.isMetBy(pumped)) {
            return new ControlOutcome.Unreachable(Text.of("Running without a pause, {} gives {}, not {}. Only a short "
                    + "peak could come from a storage, sized by a run over time.", task.pumps().label(),
                    Quantity.FLOW.of(pumped), Quantity.FLOW.of(task.flow())));
        }
        double share = Math.min(1, task.flow() / pumped);
        double cycle = task.inputs().amount(CYCLE);
        return new ControlOutcome.Reached(state, List.of(
                Value.of("running_share", "Share of the time running", Quantity.FRACTION.of(share)),
                Value.of("storage_volume", "Storage for this flow",
                        Quantity.VOLUME.of(cycle * task.flow() * (1 - share))),
                Value.of("greatest_storage_volume", "Storage for any flow", Quantity.VOLUME.of(cycle * pumped / 4))),
                List.of(), Text.of("On/off into storage: the pumps run freely into a storage {}, starting at most "
                        + "every {}. Powers are means over time; starting and the swing of the level are not counted. "
                        + "All that lies before the storage must bear the flow's stopping.",
                        task.pressure().map(target -> Text.of("that keeps {} at {}",
                                Quantity.PRESSURE.of(highest(task, target)), target.node().orElseThrow()))
                                .orElse(Text.of("at the system's end")), Quantity.TIME.of(cycle)))
                .withTimeShare(share);
    }

    /** A storage that holds a pressure stands at the node, as high as any flow needs. */
    private static State filling(ControlTask task) {
        Station station = task.station();
        return task.pressure().map(target -> {
            Node node = station.node(target.node().orElseThrow());
            String name = station.unusedName("Storage");
            return station.with(new Node.Tank(name, node.elevation(), new Node.Levels(0, 0, 0, false, false),
                    highest(task, target))).with(new Link(name, node.name(), name, new Part.Restriction(0, 0), true));
        }).orElse(station).solve();
    }

    private static double highest(ControlTask task, PressureTarget target) {
        return Math.max(target.at(0), target.at(task.greatestFlow()));
    }
}
