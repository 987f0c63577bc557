package org.volute.tests.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.duty.Tariff;
import org.volute.engine.log.LogInputs;
import org.volute.engine.log.PumpState;
import org.volute.engine.log.StationLog;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.engine.translation.Refitting;
import org.volute.model.Logged;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.tests.Product;

/**
 * Sixteen days of a sewage station in Helsinki. The first eight are fitted and stored as a case. For each steady row of
 * the last eight, the solver then gets the level and the frequencies, and predicts each large pump's flow and power.
 */
class RealStationTest {

    private static final List<String> LARGE = List.of("1.2", "1.3", "1.4", "2.2", "2.3", "2.4");
    /** Their curves are not known, so their logged flows are given to the solver. */
    private static final List<String> SMALL = List.of("1.1", "2.1");
    private static final LocalDate LAST_FITTED = LocalDate.of(2024, 11, 22);
    private static final double MOTOR = 400e3;
    private static final String ALL = "All";

    /** Of each prediction, as a share of what was logged. */
    private record Errors(List<Double> flow, List<Double> power) {
    }

    @TempDir
    Path folder;

    @Test
    void theFitOfEightDaysPredictsTheNextEight() throws IOException {
        Project project = project();
        Inputs inputs = FieldWorthTest.inputs(Product.data("field/blominmaki-log.xlsx"))
                .with(LogInputs.COLUMNS, "Pump efficiency *=input-power")
                .with((Input.Words) FieldWorthTest.field().inputs().stream()
                        .filter(input -> input.name().equals("until")).findFirst().orElseThrow(),
                        LAST_FITTED.toString());
        Job job = new Job(new ProjectSnapshot(project), Cases.BASE, inputs, Product.ENGINES, Progress.UNWATCHED);
        FieldWorthTest.store(job.run(FieldWorthTest.field()), project);
        StationLog log = LogInputs.read(job);
        Map<String, Errors> plain = errors(new ProjectSnapshot(project).station(Cases.BASE), log);
        Map<String, Errors> fitted = errors(new ProjectSnapshot(project).station("As measured"), log);
        List<String> table = fitted.keySet().stream().map(pump -> String.format(Locale.ROOT,
                "| %s | %d | %s | %s | %s | %s |", pump, fitted.get(pump).flow().size(), cell(plain.get(pump).flow()),
                cell(fitted.get(pump).flow()), cell(plain.get(pump).power()), cell(fitted.get(pump).power()))).toList();
        assertThat(table).as("the errors that docs/validation.md states")
                .isSubsetOf(Files.readAllLines(Product.ROOT.resolve("docs/validation.md")));
        assertThat(fitted.get(ALL).flow()).hasSizeGreaterThan(1000);
        // The aim for both medians is 5 %. That of the flow misses it, as the manual says.
        fitted.forEach((pump, errors) -> assertThat(size(errors.flow(), 0.5))
                .isLessThan(size(plain.get(pump).flow(), 0.5)));
        assertThat(size(fitted.get(ALL).power(), 0.5)).isLessThan(0.05);
    }

    /** What is published: the lift to 30 m, and from the data sheet the curves and the motor. No losses are. */
    private Project project() throws IOException {
        Path file = folder.resolve("station.volute");
        Product.volute("new {} --pump {} --count 6 --static-head 30m --loss 0m@3330m3/h", file,
                Product.data("sheets/grundfos-s3.pdf"));
        Project project = ProjectFile.read(file);
        List<Pump> pumps = new Refitting(project).pumps();
        for (int i = 0; i < pumps.size(); i++) {
            pumps.get(i).setName(LARGE.get(i));
            pumps.get(i).setMotorPower(MOTOR);
            pumps.get(i).setMotorEfficiency(336.6 / 358.1);
        }
        return project;
    }

    private static Map<String, Errors> errors(Station station, StationLog log) {
        Map<String, Errors> errors = new TreeMap<>();
        double from = LAST_FITTED.plusDays(1).toEpochDay() * Tariff.DAY;
        for (int row = 0; row < log.size(); row++) {
            int now = row;
            List<String> running = LARGE.stream().filter(pump -> log.state(pump, now) == PumpState.STEADY).toList();
            if (log.time(row) < from || !log.isSteady(row) || running.isEmpty()) {
                continue;
            }
            State state = asRun(station, log, row).solve();
            for (String pump : running) {
                double power = station.pump(pump).motor().input(MOTOR, state.pump(pump).shaftPower().orElseThrow(),
                        true);
                for (String name : List.of(pump, ALL)) {
                    Errors own = errors.computeIfAbsent(name,
                            unseen -> new Errors(new ArrayList<>(), new ArrayList<>()));
                    own.flow().add(state.flow(pump) / logged(log, pump, Logged.FLOW, row) - 1);
                    own.power().add(power / logged(log, pump, Logged.INPUT_POWER, row) - 1);
                }
            }
        }
        return errors;
    }

    private static Station asRun(Station station, StationLog log, int row) {
        Node.Tank sump = (Node.Tank) station.node("Sump");
        double small = SMALL.stream().filter(pump -> log.state(pump, row) == PumpState.STEADY)
                .mapToDouble(pump -> logged(log, pump, Logged.FLOW, row)).sum();
        return station.with(sump.heldAt(log.shared(Logged.SUCTION_LEVEL).orElseThrow().at(row) - sump.elevation()))
                .with(new Link("Small pumps", "Sump", "Discharge header", new Part.ImposedFlow(small), small > 0))
                .withLinks(LARGE.stream().map(pump -> log.state(pump, row) == PumpState.STEADY ? station.link(pump)
                        .with(station.pump(pump).withSpeedRatio(logged(log, pump, Logged.FREQUENCY, row) / 50))
                        : station.link(pump).withOpen(false)).toList());
    }

    private static double logged(StationLog log, String pump, Logged content, int row) {
        return log.of(pump, content).orElseThrow().at(row);
    }

    /** The median size of the errors, and that which nine in ten stay below. */
    private static String cell(List<Double> errors) {
        return String.format(Locale.ROOT, "%.1f (%.1f)", 100 * size(errors, 0.5), 100 * size(errors, 0.9));
    }

    private static double size(List<Double> errors, double share) {
        return errors.stream().mapToDouble(Math::abs).sorted().skip((long) (share * errors.size())).findFirst()
                .orElseThrow();
    }
}
