package org.volute.tests.sewage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.envelope.Grade;
import org.volute.engine.inputs.InputText;
import org.volute.engine.result.Verdict;
import org.volute.engine.route.Survey;
import org.volute.engine.station.Part;
import org.volute.model.AirValve;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.Tank;
import org.volute.model.meta.Projects;
import org.volute.physics.friction.Friction;
import org.volute.templates.DrawnStation;
import org.volute.templates.Request;
import org.volute.templates.Template;
import org.volute.tests.Product;

/** From an engineer's figures to a sized station. */
class SewageWizardTest {

    private static final Template WIZARD = Template.ALL.stream()
            .filter(template -> template.title().equals("Sewage lift station")).findFirst().orElseThrow();
    private static final String SITE = "ground-level=97m inlet-invert=94.5m ";
    private static final String SHORT_MAIN = SITE + "main-length=60m outfall-level=101m ";

    private static Inputs typed(String figures) {
        Inputs inputs = Inputs.NONE;
        for (String figure : figures.split(" ")) {
            String[] parts = figure.split("=");
            inputs = InputText.read(inputs, input(inputs, parts[0]), parts[1], Optional.empty());
        }
        return inputs;
    }

    private static Inputs on(String profile, String figures) {
        return typed(figures).with((Input.Readings) input(Inputs.NONE, "profile"),
                Survey.read(profile.getBytes(StandardCharsets.UTF_8), Product.ENGINES).table().rows());
    }

    private static Input input(Inputs given, String name) {
        return WIZARD.inputs(given).stream().filter(input -> input.name().equals(name)).findFirst().orElseThrow();
    }

    private static DrawnStation build(Inputs inputs) {
        return WIZARD.build(new Request(Projects.empty(), inputs, Product.ENGINES));
    }

    private static <T> List<T> all(Project project, Class<T> kind) {
        return Stream.concat(project.getInstallation().getEquipment().stream(),
                project.getInstallation().getLines().stream()).filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<String> ids(DrawnStation station, Verdict.Level level) {
        return station.checks().grades().stream().map(Grade::verdict).filter(verdict -> verdict.level() == level)
                .map(Verdict::id).toList();
    }

    @Test
    void twoSubmersiblesOverACrestFailNoCheck() throws IOException {
        DrawnStation station = build(on(Files.readString(Product.example("tables/sewage-main.csv")),
                SITE + "peak-flow=45l/s mean-flow=15l/s well-floor=92m outfall-level=114m"));
        Project project = station.project();
        Pipe main = all(project, Pipe.class).get(0);

        assertThat(ids(station, Verdict.Level.FAILED)).isEmpty();
        assertThat(station.checks().pending()).isEmpty();
        assertThat(ids(station, Verdict.Level.MET)).contains("firm-capacity", "scour", "free-passage", "motor", "air",
                "surge", "fatigue", "free-inlet");
        // 45 l/s have 1.46 m/s in the 198.2 mm of the size below, and 1.18 m/s in this one's 220.4 mm.
        assertThat(main.getSize()).isEqualTo("PE100 SDR 17, 250 mm");
        assertThat(((Part.Pipe) Product.station(project).link("Main").part()).frictionWhenAged())
                .isEqualTo(new Friction.Colebrook(0.3e-3));
        assertThat(main.getAirValves()).extracting(AirValve::getChainage).contains(1100.0);
        assertThat(all(project, Tank.class).get(0).getElevation()).isEqualTo(92);
        assertThat(all(project, Pump.class)).hasSize(2)
                .allMatch(pump -> pump.getConstruction() == PumpConstruction.WET_WELL);
        assertThat(project.getPumpTypes()).hasSize(1);
        assertThat(project.getDescription()).isNullOrEmpty();
        assertThat(project.getCases()).isEmpty();
        assertThat(project.getEngineSettings()).isEmpty();
    }

    /** 2000 people give 8.762 l/s, and by Harmon 31.42 l/s at the peak. */
    @Test
    void dwellingsGiveTheFlowsAndTheInletGivesTheFloor() {
        DrawnStation station = build(typed(SHORT_MAIN + "inflow=dwellings dwellings=800 occupancy=2.5 "
                + "first-dwellings=200 installed=dry-pit duty-pumps=2"));
        Project project = station.project();

        assertThat(all(project, Tank.class).get(0).getInflow()).isCloseTo(8.762e-3, within(1e-6));
        assertThat(project.getSewage().getPeakInflow()).isCloseTo(31.42e-3, within(1e-5));
        assertThat(project.getSewage().getFirstMeanInflow()).isCloseTo(8.762e-3 / 4, within(1e-6));
        assertThat(all(project, Pump.class)).extracting(Pump::isRunning).containsExactly(true, true, false);
        assertThat(project.getSchedule().getLevelControls().get(0).getStages()).hasSize(2);
        assertThat(ids(station, Verdict.Level.FAILED)).isEmpty();
        assertThat(ids(station, Verdict.Level.MET)).contains("free-inlet", "firm-capacity");
    }

    /** At a low head, the few decimetres by which the chosen pumps deepen the well cost several per cent of flow. */
    @Test
    void pumpsAreSelectedForTheWellThatTheyGet() {
        DrawnStation station = build(typed(SHORT_MAIN + "peak-flow=30l/s mean-flow=10l/s"));

        assertThat(ids(station, Verdict.Level.MET)).contains("firm-capacity");
        // 30 l/s have 1.23 m/s in its 176.2 mm.
        assertThat(all(station.project(), Pipe.class).get(0).getSize()).isEqualTo("PE100 SDR 17, 200 mm");
    }

    /** A bore of 6 in at 3 ft/s takes 16.7 l/s, whatever runs in. */
    @Test
    void criteriaFromAFileRaiseTheFlowOfASmallStation() {
        Inputs figures = typed(SHORT_MAIN + "peak-flow=4l/s mean-flow=1l/s");
        DrawnStation station = build(figures.with((Input.Location) input(figures, "criteria-file"),
                Product.example("tables/sewage-criteria.csv")));

        assertThat(Product.station(station.project()).solve().flow("Main")).isGreaterThan(0.0167);
        assertThat(station.project().getSewageCriteria().getLeastPassage()).isCloseTo(0.0762, within(1e-9));
        assertThat(ids(station, Verdict.Level.MET)).contains("scour", "least-bore", "free-passage");
    }

    @Test
    void figuresThatContradictEachOtherAreRefused() {
        assertThatThrownBy(() -> build(typed(SHORT_MAIN + "peak-flow=15l/s mean-flow=45l/s")))
                .isInstanceOf(BadInputException.class).hasMessageContaining("above its peak");
        assertThatThrownBy(() -> build(typed(SHORT_MAIN + "peak-flow=45l/s mean-flow=15l/s well-floor=95m")))
                .isInstanceOf(BadInputException.class).hasMessageContaining("not below the inlet invert");
        assertThatThrownBy(() -> build(on("Chainage [m],Level [m]\n0,114\n900,95.7\n",
                SITE + "peak-flow=45l/s mean-flow=15l/s outfall-level=114m")))
                .isInstanceOf(BadInputException.class).hasMessageContaining("from the station to the outfall");
    }
}
