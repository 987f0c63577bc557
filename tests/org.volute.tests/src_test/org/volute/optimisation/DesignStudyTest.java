package org.volute.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Check;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlOutcome;
import org.volute.engine.ControlTask;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.presentation.KeyParts;
import org.volute.presentation.checks.ProjectChecks;
import org.volute.tests.Product;
import org.volute.tests.Run;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The study as its users meet it. */
class DesignStudyTest {

    private static final double FLOW = 0.03;

    @TempDir
    private Path folder;
    private Path catalogue;

    @BeforeEach
    void writeCatalogue() throws IOException {
        catalogue = Files.createDirectory(folder.resolve("pumps"));
        Problem.pump(catalogue, "Low", 0.032, 24, 0.78);
        Problem.pump(catalogue, "High", 0.032, 34, 0.76);
        Problem.pump(catalogue, "Small", 0.018, 26, 0.72);
    }

    private Result run(Project project, Engines engines, String... more) {
        return Problem.run(project, engines, Stream.concat(Stream.of("catalogue=" + catalogue, "series=pe100-sdr17",
                "sizes=160,180,200,225", "most-pumps=2", "hours=3000h"), Stream.of(more)).toArray(String[]::new));
    }

    private static Project station() {
        return Problem.station(15, 800, FLOW);
    }

    /** Fails every state in which Main's bore is outside a range, m. */
    private record BoreCheck(String id, double least, double most) implements Check {

        @Override
        public String title() {
            return id;
        }

        @Override
        public Result examine(State state) {
            double bore = ((Part.Pipe) state.station().link("Main").part()).duct().hydraulicDiameter();
            return Result.builder(id).add(new Verdict(id, bore >= least && bore <= most ? Verdict.Level.MET
                    : Verdict.Level.FAILED, Text.of("The bore is {}.", Quantity.DIAMETER.of(bore)))).build();
        }
    }

    /** Speed control by another name, for next to nothing. */
    private static final class CheapDrive implements ControlMethod {

        @Override
        public String id() {
            return "cheap-drive";
        }

        @Override
        public String title() {
            return "Cheap drive";
        }

        @Override
        public ControlOutcome reach(ControlTask task) {
            return Product.ENGINES.find(ControlMethod.class, "speed").orElseThrow().reach(task);
        }

        @Override
        public OptionalDouble roughInvestment(ControlTask greatest) {
            return OptionalDouble.of(1);
        }
    }

    @Test
    void aMainWithoutAPumpIsDesignedProtectedAndSavedAndTheChecksAgree() throws IOException {
        Path route = Files.writeString(folder.resolve("route.csv"),
                "Chainage [m],Elevation [m]\n0,0\n400,14\n800,15\n");
        Path saved = folder.resolve("best.volute");
        Run run = Product.volute("design --route {} --bore 200mm --roughness 0.1mm --sump-level 1m --flow 30l/s "
                + "--pipes Main --series pe100-sdr17 --catalogue {} --price 0.2 --hours 3000h --sizes 200 "
                + "--only-pump Low --duty-pumps 1 --methods on-off -o {} --format csv", route, catalogue, saved);
        assertThat(run.text("design", "1", "pump")).isEqualTo("Low");
        assertThat(run.number("design", "1", "pumps")).isEqualTo(1);
        assertThat(run.text("design", "1", "method")).isEqualTo("on-off");
        assertThat(run.number("design-cost", "1", "added_protection")).isPositive();
        assertThat(run.find("design", "2", "pump")).isEmpty();

        Run checked = Product.volute("check {} --format csv", saved);
        assertThat(List.of("surge", "motor", "wanted-flow", "pressure-rating", "operating-region", "npsh"))
                .allSatisfy(id -> assertThat(checked.text("check", id, "level")).as(id).isEqualTo("met"));
        assertThat(checked.text("check", "overall", "level")).isIn("met", "not-checked");
        assertThat(Product.volute("bill {} --format csv", saved).number("bill", "total", "cost"))
                .isCloseTo(run.number("design-cost", "1", "investment"), withinPercentage(1e-6));
    }

    @Test
    void everyDesignThatIsInstalledPassesAndDeliversTheSameVolume() {
        Result result = run(station(), Problem.STEADY);
        List<ProjectOffer> offers = result.blocks().stream().filter(ProjectOffer.class::isInstance)
                .map(ProjectOffer.class::cast).toList();
        assertThat(offers).hasSizeGreaterThan(2);
        for (int rank = 1; rank <= offers.size(); rank++) {
            Project project = station();
            offers.get(rank - 1).change().accept(project);
            Job job = Problem.job(project, Problem.STEADY, Progress.UNWATCHED);
            assertThat(CheckList.steady(Envelope.of(job), job).overall()).isEqualTo(Verdict.Level.MET);
            State state = job.engines().operate(job.station()).state();
            double flow = state.flow("Main");
            assertThat(flow).isGreaterThan(0.999 * FLOW)
                    .isCloseTo(Problem.figure(result, "design", rank, "flow_m3s"), withinPercentage(0.01));
            double shaft = PumpGroup.of(state.station(), List.of()).shaftPower(state) * FLOW / flow * 3000 * 3600;
            // Motors and drives of this size lose between 5 and 20 %. Of two pumps, one may do in new pipes.
            assertThat(shaft / Problem.figure(result, "design-cost", rank, "input_energy_kwh")).isBetween(0.8,
                    Problem.figure(result, "design", rank, "pumps") > 1 ? 2 : 0.95);
        }
        assertThat(IntStream.rangeClosed(1, offers.size())
                .mapToDouble(rank -> Problem.figure(result, "design", rank, "life_cycle_cost")).toArray()).isSorted();
    }

    @Test
    void aDroppedInCheckLimitsTheDesignAndIsNamedWithWhatItCosts() {
        double free = Problem.figure(run(station(), Problem.STEADY), "design", 1, "life_cycle_cost");
        Engines engines = Problem.with(new BoreCheck("wide", 0.19, 1));
        Result limited = run(station(), engines);
        assertThat(Problem.words(limited, "design", 1, "size")).isEqualTo("PE100 SDR 17, 225 mm");
        assertThat(Problem.figure(limited, "limit", "wide", "saving"))
                .isCloseTo(Problem.figure(limited, "design", 1, "life_cycle_cost") - free, within(1.0));
        assertThat(Problem.figure(run(station(), engines, "accept=wide"), "design", 1, "life_cycle_cost"))
                .isCloseTo(free, within(1.0));
    }

    @Test
    void aDroppedInControlTakesPart() {
        Result result = run(station(), Problem.with(new CheapDrive()), "shape=process", "duty-pumps=1", "sizes=180");
        assertThat(Problem.words(result, "design", 1, "method")).isEqualTo("cheap-drive");
    }

    @Test
    void withNoFeasibleDesignItSaysWhichLimitsConflict() {
        Engines engines = new Engines(Stream.concat(Problem.with(new BoreCheck("wide", 0.17, 1)).all(Engine.class)
                .stream(), Stream.of(new BoreCheck("narrow", 0, 0.16))).toList());
        assertThatThrownBy(() -> run(station(), engines, "series=pe100-sdr11", "sizes=180,225", "methods=on-off"))
                .isInstanceOf(NoSolutionException.class).hasMessageContainingAll(
                        "With 180 mm, the check 'wide' is not met", "With 225 mm, the check 'narrow' is not met");
    }

    @Test
    void aMarginalGradeThatNoDesignAvoidsIsAcceptedAndSaid() {
        Project project = station();
        project.getOptions().setHighestVelocity(0.5);
        Result result = run(project, Problem.STEADY, "methods=on-off");
        assertThat(((Paragraph) result.blocks().get(0)).text().toString())
                .contains("marginal in 'Pipe velocity'", "No design was found that meets them all");
    }

    @Test
    void aStrongerClassIsLaidWhereThePressureNeedsIt() throws IOException {
        Problem.pump(catalogue, "Deep", 0.032, 122, 0.7);
        Result result = run(Problem.station(110, 800, FLOW), Problem.STEADY, "methods=on-off");
        assertThat(Problem.words(result, "design", 1, "size")).startsWith("PE100 SDR 11");
    }

    @Test
    void aLockThatNamesNothingIsRefusedWithWhatThereIs() {
        assertThatThrownBy(() -> run(station(), Problem.STEADY, "sizes=201"))
                .hasMessageContainingAll("'201'", "200 mm");
        assertThatThrownBy(() -> run(station(), Problem.STEADY, "only-pump=X")).hasMessageContainingAll("'X'", "Low");
        assertThatThrownBy(() -> run(station(), Problem.STEADY, "methods=x")).hasMessageContainingAll("'x'", "on-off");
        assertThatThrownBy(() -> run(station(), Problem.STEADY, "pipes=L9")).hasMessageContainingAll("'L9'", "Main");
        assertThatThrownBy(() -> run(station(), Problem.STEADY, "keep-pump=true")).hasMessageContaining("no curves");
    }

    @Test
    void theReportTellsOfItOnceItHasInputsAndTheChecksDoNotRunIt() throws IOException {
        Project project = station();
        new KeyParts(run(project, Problem.STEADY, "methods=on-off")).offers().get(0).change().accept(project);
        Study study = Problem.study(Problem.STEADY);
        StoredInputs.write(project, study, Problem.job(project, Problem.STEADY, Progress.UNWATCHED, "keep-pump=true",
                "methods=on-off", "sizes=180,200").inputs());
        Path file = folder.resolve("asked.volute");
        ProjectFiles files = new ProjectFiles(Problem.STEADY);
        ProjectFiles.write(file, out -> files.export(project, Cases.BASE, file, out));
        Path report = folder.resolve("report.html");
        assertThat(Product.volute(Problem.STEADY, "report {} -o {}", file, report).status()).isZero();
        assertThat(Files.readString(report)).contains(study.title(), "Design 1 is the cheapest",
                "Investment against energy", "As drawn");

        StoredInputs.write(project, study, Problem.job(project, Problem.STEADY, Progress.UNWATCHED, "sizes=1")
                .inputs());
        Job job = Problem.job(project, Problem.STEADY, Progress.UNWATCHED);
        assertThat(ProjectChecks.completed(ProjectChecks.steady(job, List.of()), job).grade(study.id())).isEmpty();
    }
}
