package org.volute.purchase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Refusal;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.OfferedPumps;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.model.Bid;
import org.volute.model.Project;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** One offer, installed in a copy of the project and judged there. */
final class BidTrial {

    /** By failed checks, and then by cost. One whose cost is not known comes last among its equals. */
    static final Comparator<BidTrial> BEST_FIRST = Comparator.comparingLong(BidTrial::failures)
            .thenComparingDouble(trial -> trial.cost().total());

    private final String name;
    private final Bid bid;
    private final Need need;
    private final CheckList checks;
    private final MotorSizing motors;
    private final Station station;
    private final PumpGroup pumps;
    private final BidYear year;

    /**
     * Runs every check, surge included.
     *
     * @throws Refusal if the offer has no usable curves, or the station no operating point with it
     */
    BidTrial(Need need, String name, Progress progress) {
        this.name = name;
        this.need = need;
        Project project = need.project();
        bid = OfferedPumps.named(project, name);
        OfferedPumps.install(project, bid, need.places());
        Job asked = need.job();
        Job job = new Job(asked.project().withModel(project), asked.caseName(), Inputs.NONE, asked.engines(), progress);
        station = job.station();
        pumps = need.running(station).orElseThrow(() -> new BadInputException(Text.of("{} does not run in the case "
                + "'{}'.", Wording.list(need.places().duty()), job.caseName())));
        Envelope envelope = Envelope.of(job);
        checks = CheckList.steady(envelope, job).completed(job);
        motors = MotorSizing.of(envelope);
        year = BidYear.of(need, job, pumps, motors);
    }

    String name() {
        return name;
    }

    Bid bid() {
        return bid;
    }

    CheckList checks() {
        return checks;
    }

    BidYear year() {
        return year;
    }

    /** The first of the equal pumps, as quoted. */
    Part.Pump pump() {
        return station.pump(first());
    }

    Conditions conditions() {
        return station.conditions();
    }

    private String first() {
        return pumps.names().get(0);
    }

    long failures() {
        return checks.count(Verdict.Level.FAILED);
    }

    /** The worst first. */
    Stream<Verdict> verdicts() {
        return checks.grades().stream().map(Grade::verdict);
    }

    /** The titles of the checks at this level. */
    List<String> titles(Verdict.Level level) {
        return verdicts().filter(verdict -> verdict.level() == level).map(Verdict::check).toList();
    }

    /** Of all the pumps with their motors, standby included; NaN without a price or a year's energy. */
    LifeCycleCost cost() {
        return LifeCycleCost.withUsualUpkeep(need.standIn().prices(), need.places().all().size() * price(),
                year.energyCost());
    }

    private double price() {
        return Objects.requireNonNullElse(bid.getPrice(), Double.NaN);
    }

    Table.Row row() {
        List<Value> values = new ArrayList<>(List.of(Value.of("pump", "Pump", Text.plain(pump().model().name())),
                Value.of("overall", "Checks", Text.plain(checks.overall().label())),
                Value.of("speed", "Speed",
                        Quantity.ROTATIONAL_SPEED.of(pump().curves().ratedSpeed().orElse(Double.NaN))),
                Value.of("diameter", "Impeller", Quantity.DIAMETER.of(pump().curves().diameter().orElse(Double.NaN)))));
        checks.envelope().drawnStates().stream().filter(each -> each.corner().caseName().equals(need.job().caseName()))
                .findFirst().ifPresent(drawn -> values.addAll(asDrawn(drawn.state())));
        Optional<MotorSizing.Load> load = motors.sizingLoad(first());
        boolean estimated = load.filter(MotorSizing.Load::isEstimated).isPresent();
        LifeCycleCost cost = cost();
        values.addAll(List.of(
                Value.of("max_shaft_power", "Largest shaft power",
                        Quantity.POWER.of(load.map(MotorSizing.Load::power).orElse(Double.NaN))).estimatedIf(estimated),
                Value.of("motor_power", "Motor needed", pump().motor().size(motors.size(first()).orElse(Double.NaN)))
                        .estimatedIf(estimated),
                Value.of("offered_motor_power", "Motor offered",
                        pump().motor().size(pump().motor().power().orElse(Double.NaN))),
                Value.of("shaft_energy", "Shaft energy a year", Quantity.ENERGY.of(year.shaftEnergy()))
                        .estimatedIf(year.estimated()),
                Value.of("input_energy", "From the mains a year", Quantity.ENERGY.of(year.inputEnergy()))
                        .estimatedIf(true),
                Value.of("price", "Price of one", Quantity.NUMBER.of(price())),
                Value.of("investment", "Price of all", Quantity.NUMBER.of(cost.investment())),
                Value.of("energy_cost", "Energy cost a year", Quantity.NUMBER.of(cost.energyCost())).estimatedIf(true),
                Value.of("life_cycle_cost", "Life-cycle cost", Quantity.NUMBER.of(cost.total())).estimatedIf(true)));
        checks.envelope().service().acceptance().ifPresent(acceptance -> values.add(
                Value.of("acceptance", "Acceptance grade", Text.plain(acceptance.grade().label()))));
        if (bid.getRemarks() != null && !bid.getRemarks().isBlank()) {
            values.add(Value.of("remarks", "Remarks", Text.plain(bid.getRemarks())));
        }
        return Table.Row.of(name, values);
    }

    /** A control may have stopped some of the pumps, or all but another one. */
    private List<Value> asDrawn(State state) {
        List<String> running = pumps.names().stream().filter(each -> state.station().link(each).open()).toList();
        boolean estimated = running.stream()
                .anyMatch(each -> state.station().pump(each).isPowerEstimated(state.pump(each)));
        double flow = pumps.flow(state);
        double head = running.stream().map(state::pump).mapToDouble(point -> point.flow() * point.head()).sum() / flow;
        double ratio = running.stream().mapToDouble(each -> state.station().pump(each).speedRatio())
                .filter(each -> each != 1).max().orElse(Double.NaN);
        return Stream.of(Value.of("speed_ratio", "Speed set by the control", Quantity.FRACTION.of(ratio)),
                Value.of("flow", "Flow as drawn", Quantity.FLOW.of(flow)),
                Value.of("head", "Head as drawn", Quantity.HEAD.of(head)),
                Value.of("efficiency", "Efficiency as drawn",
                        Quantity.FRACTION.of(conditions().weight() * flow * head / pumps.shaftPower(state))))
                .<Value>map(figure -> figure.estimatedIf(estimated)).toList();
    }
}
