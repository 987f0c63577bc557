package org.volute.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.model.Element;
import org.volute.model.LinkCommand;
import org.volute.model.Operation;
import org.volute.model.Rule;
import org.volute.model.Schedule;
import org.volute.model.Tank;
import org.volute.model.Trigger;
import org.volute.model.VolumePoint;
import org.volute.model.meta.Clocks;
import org.volute.storage.plant.Store;
import org.volute.storage.plant.Timetable;
import org.volute.storage.run.Occurrence;
import org.volute.storage.run.PumpLog;
import org.volute.storage.run.RunTotals;
import org.volute.storage.run.TankLog;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What went wrong during a run: starts, tanks at their limits, demands not met. */
final class RunFindings {

    private static final String LEVELS = "Tank levels";
    private static final String SUPPLY = "Supply";
    private static final String SUPPLY_ID = "supply";
    /** A tank that ends lower by this share of its range has been living on its store. */
    private static final double DRAINED = 0.25;

    private final RunTotals ledger;

    RunFindings(RunTotals ledger) {
        this.ledger = ledger;
    }

    void addTo(Result.Builder result) {
        List<Finding> starts = ledger.pumps().stream().flatMap(pump -> starts(pump).stream()).toList();
        ledger.pumps().stream().filter(pump -> pump.starts() > 0)
                .max(Comparator.comparingDouble(pump -> pump.mostInAnHour() / pump.machine().allowedStarts()))
                .ifPresent(pump -> result.add(Verdict.of("Starts an hour", starts, Text.of(
                        "{} starts most often: {} in an hour, of {}.", pump.machine().name(), pump.mostInAnHour(),
                        allowed(pump))).withId("starts-an-hour")));
        Optional<Finding> crossing = StepErrors.crossing(ledger);
        List<Finding> tanks = Stream.concat(crossing.stream(),
                ledger.tanks().stream().flatMap(tank -> tank(tank).stream())).toList();
        if (ledger.tanks().isEmpty()) {
            result.finding(Finding.info("no-storage", Subject.PROJECT, Text.of("No level moves, since no tank is set "
                    + "to fill and empty. Switch on a tank's storage, and give it a diameter.")));
        } else {
            result.add(Verdict.against(LEVELS, tanks).or(this::wellWithoutInflow)
                    .orElseGet(() -> Verdict.of(LEVELS, tanks, Text.of("No tank runs empty or spills.")))
                    .withId("tank-levels"));
        }
        List<Finding> supply = Stream.of(unmet(), backedUp()).flatMap(Optional::stream).toList();
        if (crossing.isPresent() && !supply.isEmpty()) {
            result.add(Verdict.of(SUPPLY_ID, SUPPLY, Verdict.Level.NOT_CHECKED, crossing.get().message()));
            supply = List.of();
        }
        Verdict.against(SUPPLY, supply).ifPresent(verdict -> result.add(verdict.withId(SUPPLY_ID)));
        result.findings(starts).findings(tanks).findings(supply);
        ledger.pumps().forEach(pump -> result.findings(pump(pump)));
        result.findings(atFullSpeed());
    }

    /** A well that is only pumped down cannot spill, so its run proves nothing. */
    private Optional<Verdict> wellWithoutInflow() {
        return ledger.tanks().stream().filter(log -> {
            Tank tank = log.store().tank();
            return tank.getInflow() <= 0 && log.highest() <= tank.getLevel() + Store.TOUCH
                    && log.last() <= log.lowest() + Store.TOUCH && isEmptiedByLevel(tank);
        }).findFirst().map(log -> new Verdict(LEVELS, Verdict.Level.NOT_CHECKED, Text.of("{} never refills in this "
                + "run, so its pumps do not cycle. Give it an inflow.", log.store().name())));
    }

    private boolean isEmptiedByLevel(Tank tank) {
        return ledger.timetable().schedule().getLevelControls().stream()
                .filter(control -> control.isEnabled() && control.getTank() == tank)
                .flatMap(control -> control.getStages().stream())
                .anyMatch(stage -> stage.getStartLevel() > stage.getStopLevel());
    }

    /** Starting means full speed, which whoever drew the pump at another speed may not expect. */
    private List<Finding> atFullSpeed() {
        Schedule schedule = ledger.timetable().schedule();
        List<Element> started = Stream.concat(
                schedule.getSwitches().stream().filter(Trigger::isEnabled).map(Trigger::getAction),
                schedule.getRules().stream().filter(Rule::isEnabled)
                        .flatMap(rule -> Stream.concat(rule.getActions().stream(), rule.getOtherwise().stream())))
                .filter(action -> action.getCommand() == LinkCommand.OPEN).map(Operation::getTarget).toList();
        return ledger.plant().machines().stream()
                .filter(pump -> pump.drawnSpeed() != 1 && started.contains(pump.pump()))
                .map(pump -> Finding.warning("starts-at-full-speed", Subject.link(pump.name()), Text.of("{} is drawn "
                        + "at {} of its speed, but a switch or rule starts it at full speed. To keep its speed, let "
                        + "that set the speed instead.", pump.name(), Quantity.FRACTION.of(pump.drawnSpeed()))))
                .toList();
    }

    private static Text allowed(PumpLog pump) {
        double starts = pump.machine().allowedStarts();
        return Text.of("{} {}", (starts % 1 == 0 ? Quantity.COUNT : Quantity.NUMBER).of(starts),
                pump.machine().pump().getAllowedStarts() == null ? Text.assumption("assumed to be allowed")
                        : "allowed");
    }

    private static Optional<Finding> starts(PumpLog pump) {
        if (pump.mostInAnHour() <= Math.ceil(pump.machine().allowedStarts())) {
            return Optional.empty();
        }
        String name = pump.machine().name();
        return Optional.of(new Finding(pump.machine().pump().getAllowedStarts() == null ? Severity.WARNING
                : Severity.ERROR, "too-many-starts", Subject.link(name), Text.of("{} starts {} times in the hour from "
                        + "{} h on, against {}. Move its switch levels apart, enlarge the tank, or let pumps "
                        + "alternate.", name, pump.mostInAnHour(), Clocks.words(pump.busiestHour()),
                        allowed(pump))));
    }

    private static List<Finding> pump(PumpLog pump) {
        String name = pump.machine().name();
        List<Finding> findings = new ArrayList<>();
        if (pump.idle().happened()) {
            findings.add(Finding.warning("runs-idle", Subject.link(name), Text.of("{} runs without delivering {}: its "
                    + "way is shut, its tank is empty or full, or the head is too high. Let a switch stop it.", name,
                    when(pump.idle()))));
        }
        if (Double.isNaN(pump.inputEnergy())) {
            findings.add(Finding.warning("power-unknown", Subject.link(name), Text.of("The energy of {} is not known. "
                    + "Give it a power or efficiency curve, or set a default efficiency.", name)));
        }
        return findings;
    }

    private List<Finding> tank(TankLog tank) {
        Store store = tank.store();
        List<Finding> findings = new ArrayList<>();
        if (tank.spilled().happened()) {
            findings.add(Finding.error("tank-spills", store.subject(), Text.of("{} spills {} {}. Take more out of it, "
                    + "stop its supply sooner, or enlarge it.", store.name(),
                    Quantity.VOLUME.of(tank.spilled().volume()), when(tank.spilled()))));
        } else if (tank.full().happened()) {
            findings.add(Finding.info("tank-full", store.subject(), Text.of("{} is full, with its inlets shut, {}.",
                    store.name(), when(tank.full()))));
        }
        if (Double.isInfinite(store.highest()) && tank.highest() > store.tank().getLevel() + Store.TOUCH) {
            findings.add(Finding.warning("tank-without-top", store.subject(), Text.of("{} rises to {}, and nothing "
                    + "says whether it holds that. Give it a highest level.", store.name(),
                    store.words(tank.highest()))));
        }
        if (tank.lacking().happened()) {
            findings.add(Finding.error("tank-empty", store.subject(), Text.of("{} is empty, and {} of its draw-off are "
                    + "not met, {}. Supply it more, or enlarge it.", store.name(),
                    Quantity.VOLUME.of(tank.lacking().volume()), when(tank.lacking()))));
        } else if (tank.empty().happened() && !ledger.limitSteps().crossed().contains(store)) {
            findings.add(Finding.warning("tank-empty", store.subject(), Text.of("{} is empty, and gives nothing, {}. "
                    + "Stop what drains it sooner, supply it more, or enlarge it.", store.name(), when(tank.empty()))));
        } else if (store.tank().getInflow() <= 0 && tank.last() <= tank.lowest() + Store.TOUCH
                && store.tank().getLevel() - tank.last() > DRAINED * (store.highest() - store.lowest())) {
            findings.add(Finding.info("tank-drains", store.subject(), Text.of("{} ends at its lowest level of the run, "
                    + "{} below the start. Run for longer to see whether it recovers.", store.name(),
                    Quantity.LENGTH.of(store.tank().getLevel() - tank.last()))));
        }
        DoubleSummaryStatistics curve = store.tank().getVolumeCurve().stream().mapToDouble(VolumePoint::getLevel)
                .summaryStatistics();
        if (curve.getCount() > 0 && (tank.lowest() < curve.getMin() - Store.TOUCH
                || tank.highest() > curve.getMax() + Store.TOUCH)) {
            findings.add(Finding.warning("beyond-volume-curve", store.subject(), Text.assumption("The level in {} "
                    + "leaves its volume curve, which runs from a depth of {} to {}; the walls are taken to go on "
                    + "upright. Extend the curve.",
                    store.name(), Quantity.LENGTH.of(curve.getMin()), Quantity.LENGTH.of(curve.getMax()))));
        }
        return findings;
    }

    private Optional<Finding> unmet() {
        return atJunctions(ledger.unmet(), "demand-not-met", "The demand at {} falls short by {}, first at {} h: its "
                + "supply is empty, shut off or too weak.");
    }

    private Optional<Finding> backedUp() {
        return atJunctions(ledger.backedUp(), "inflow-backs-up", "Of the inflow at {}, {} find no way out, first at {} "
                + "h, and would flood there. Pump more, or store more.");
    }

    private static Optional<Finding> atJunctions(Map<String, Occurrence> spells, String code, String words) {
        List<String> names = List.copyOf(spells.keySet());
        return names.stream().findFirst().map(first -> Finding.error(code, Subject.node(first), Text.of(words,
                Wording.list(names), Quantity.VOLUME.of(spells.values().stream().mapToDouble(Occurrence::volume).sum()),
                Clocks.words(spells.get(first).first()))));
    }

    private static Text when(Occurrence spell) {
        Quantity time = spell.duration() < Timetable.HOUR ? Quantity.SHORT_DURATION : Quantity.DURATION;
        return Text.of("for {} in all, first at {} h", time.of(spell.duration()), Clocks.words(spell.first()));
    }
}
