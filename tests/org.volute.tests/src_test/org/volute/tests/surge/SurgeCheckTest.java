package org.volute.tests.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Check;
import org.volute.engine.Job;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.EnvelopeCheck;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.SurgeEnvelope;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.model.AirVessel;
import org.volute.model.ImpellerKind;
import org.volute.model.Junction;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.Tank;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Mains;
import org.volute.tests.Product;

/** The check that simulates a power failure, and the protection that is proposed when it fails. */
class SurgeCheckTest {

    private static Project read(String name) throws IOException {
        return ProjectFile.read(Line.input(name));
    }

    /** 0.1 m³/s and 50 m into a level main, in which a sudden stop is a wave of 35.4 m. */
    private static Line main(double inertia, double rating) {
        Line line = new Line();
        Junction start = line.assembly.junction("J", 0);
        line.pump(start).setInertia(inertia);
        line.pipe("L", start, line.assembly.tank("Top", 0, 50), 1000, 0.6).setPressureRating(rating);
        return line;
    }

    private static Verdict.Level level(Project project) {
        return Line.check(project).orElseThrow().verdict().level();
    }

    private static List<ProjectOffer> offers(Result result) {
        return result.blocks().stream().filter(ProjectOffer.class::isInstance).map(ProjectOffer.class::cast).toList();
    }

    @Test
    void aMainThatBearsJoukowskysRiseStillFailsByItsLowPressure() {
        Path file = Line.input("surge-met.volute");
        assertThat(Product.volute("check {} --format csv", file).text("check", "surge", "level")).isEqualTo("failed");
        assertThat(Product.volute("solve {} --format csv", file).findings()).contains("error.column-separation");
    }

    @Test
    void theCheckPassesAndFailsOnEitherSideOfJoukowskysPeak() {
        assertThat(level(main(1e-4, 8.6e5).project())).isEqualTo(Verdict.Level.MET);
        assertThat(level(main(1e-4, 8.5e5).project())).isEqualTo(Verdict.Level.FAILED);
    }

    /** A sudden stop would reach 8.54 bar, but a heavy rotor makes none. */
    @Test
    void joukowskysRiseIsOnlyANoteOnceThePowerFailureIsMet(@TempDir Path folder) throws IOException {
        Line line = main(200, 7.5e5);
        Path file = Files.write(folder.resolve("heavy.volute"), ProjectFile.content(line.project()));

        assertThat(Line.findings(line.solve())).contains("warning.joukowsky");
        assertThat(Product.volute("solve {} --format csv", file).findings()).contains("info.joukowsky")
                .doesNotContain("warning.joukowsky");
    }

    @Test
    void theRingingOfAStandbysSuctionBranchDoesNotFailAVessel() throws IOException {
        Project project = read("standby-branch.volute");
        Pipe main = Mains.pipes(project.getInstallation()).max(Comparator.comparingDouble(Pipe::getLength))
                .orElseThrow();
        AirVessel vessel = Mains.placeVessel(main, 0);
        vessel.setVolume(0.5);
        vessel.setConnectionDiameter(main.getDiameter());

        assertThat(level(project)).isEqualTo(Verdict.Level.MET);
    }

    @Test
    void aLevelThatIsNotDrawnCanGovern() {
        Line line = main(1e-4, 16e5);
        Line.along(line.pipe("L"), 0, 0, 500, 17, 1000, 0);
        assertThat(level(line.project())).isEqualTo(Verdict.Level.MET);
        ((Tank) line.pipe("L").getTarget()).setLowestLevel(45.0);
        Grade grade = Line.check(line.project()).orElseThrow();
        assertThat(grade.verdict().level()).isEqualTo(Verdict.Level.FAILED);
        assertThat(grade.corner().orElseThrow().levels()).containsEntry("Top", Corner.Level.LOWEST);
    }

    @Test
    void theStatesThatAreChosenHoldTheWorstOfAll() throws IOException {
        Project project = ProjectFile.read(Product.example("lift-station.volute"));
        project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance)
                .forEach(pump -> ((Pump) pump).setInertia(1.0));
        Job job = Line.job(project);
        Envelope envelope = Envelope.of(job);
        EnvelopeCheck check = (EnvelopeCheck) Product.ENGINES.find(Check.class, "joukowsky").orElseThrow();
        Set<List<Object>> seen = new HashSet<>();
        double least = envelope.states().stream().filter(state -> state.corner().pipes() == Corner.Pipes.NEW
                && seen.add(List.of(state.corner().levels(), state.corner().pumps().running().size())))
                .flatMap(state -> check.review(envelope.only(state), job).stream())
                .mapToDouble(grade -> grade.verdict().margin()).min().orElseThrow();
        assertThat(seen).hasSize(8);
        assertThat(check.review(envelope, job).get(0).verdict().margin()).isCloseTo(least, within(2e3));
    }

    @Test
    void whatIsNotKnownOrNotSimulatedIsNotMet() {
        Line unrated = main(1, 16e5);
        unrated.pipe("L").setPressureRating(null);
        assertThat(level(unrated.project())).isEqualTo(Verdict.Level.NOT_CHECKED);
        Line open = main(1, 16e5);
        pump(open.project()).setCheckValve(false);
        assertThat(Line.check(open.project()).orElseThrow().verdict()).satisfies(verdict -> {
            assertThat(verdict.level()).isEqualTo(Verdict.Level.NOT_CHECKED);
            assertThat(verdict.reason().toString()).contains("four-quadrant");
        });
        Line stub = main(1, 16e5);
        stub.pipe("L").setLength(10);
        assertThat(Line.check(stub.project())).isEmpty();
    }

    @Test
    void theEnvelopeAlongTheMainIsJoukowskysWaveBothWays() {
        SurgeEnvelope.Point start = SurgeEnvelope.of(Line.job(main(1e-4, 16e5).project())).orElseThrow().along("L")
                .get(0);
        double rise = Line.WAVE * 0.1 / Line.area(0.6) / Line.G;
        Line.agrees("Highest", start.highestHead() - 50, rise, 0.01);
        Line.agrees("Lowest", 50 - start.lowestHead(), rise, 0.01);
    }

    @Test
    void aBoreholePumpHasALightRotorAndADryOneFailsAtHalfItsEstimate() throws IOException {
        Project project = read("borehole-inertia.volute");
        Result light = Line.surge(project, "trip=P1 step=0.001s");
        Line.agrees("Inertia", Line.figure(light, "pump,P1,inertia_kg_m2"), 0.03, 10);
        assertThat(Line.findings(light)).contains("error.surge-pressure");

        pump(project).setConstruction(PumpConstruction.DRY_MOTOR);
        Result dry = Line.surge(project, "trip=P1 step=0.001s");
        Line.agrees("Thorley", Line.figure(dry, "pump,P1,inertia_kg_m2"), 0.151, 1);
        assertThat(Line.figure(dry, "inertia,half,max_pressure_pa")).isGreaterThan(16e5);
        assertThat(dry.verdicts()).singleElement().satisfies(verdict -> {
            assertThat(verdict.level()).isEqualTo(Verdict.Level.FAILED);
            assertThat(verdict.reason().toString()).contains("half the estimated inertia");
        });
    }

    @Test
    void anAxialPumpBeyondItsCurvesAsksForFourQuadrantData() {
        Line line = main(1e-2, 16e5);
        line.pipe("L").setDiameter(Line.BORE);
        assertThat(Line.findings(line.surge("trip=P step=0.05s"))).doesNotContain("warning.four-quadrant-needed");
        pump(line.project()).getType().setImpeller(ImpellerKind.AXIAL);
        assertThat(Line.findings(line.surge("trip=P step=0.05s"))).contains("warning.four-quadrant-needed");
    }

    @Test
    void everyProtectionThatIsOfferedPassesTheCheckOnceItIsInstalled() throws IOException {
        Result result = Line.surge(read("surge-met.volute"), "find=protection");
        assertThat(offers(result)).extracting(offer -> offer.label().toString())
                .contains("Install: air vessel", "Install: flywheel").doesNotContain("Install: higher class");
        for (ProjectOffer offer : offers(result)) {
            Project project = read("surge-met.volute");
            offer.change().accept(project);
            assertThat(level(project)).as(offer.label().toString()).isEqualTo(Verdict.Level.MET);
        }
    }

    /** SDR 17 in PN 10 is SDR 11 in PN 16, by the hoop stress. */
    @Test
    void aHigherClassOfPlasticHasAThickerWall() {
        Line line = main(1e-4, 10e5);
        Pipe pipe = line.pipe("L");
        pipe.setMaterial("Polyethylene");
        pipe.setDiameter(0.6);
        pipe.setWallThickness(0.04);
        Line.along(pipe, 0, 0, 100, -20, 900, -20, 1000, 0);
        offers(line.surge("find=protection")).stream().filter(offer -> offer.label().toString().contains("class"))
                .findAny().orElseThrow().change().accept(line.project());
        assertThat(pipe.getPressureRating()).isEqualTo(16e5);
        assertThat(pipe.getWallThickness()).isCloseTo(0.68 / 11, within(1e-9));
        assertThat(pipe.getDiameter()).isCloseTo(0.68 * 9 / 11, within(1e-9));
    }

    @Test
    void whereNothingWorksThePlaceAndTheLimitAreNamed() throws IOException {
        Result result = Line.surge(read("borehole-inertia.volute"), "find=protection");
        assertThat(offers(result)).isEmpty();
        assertThat(result.findings()).filteredOn(finding -> finding.code().equals("no-protection")).singleElement()
                .satisfies(finding -> assertThat(finding.message().toString()).contains("Riser", "16.00 bar"));
    }

    private static Pump pump(Project project) {
        return project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance).map(Pump.class::cast)
                .findFirst().orElseThrow();
    }
}
