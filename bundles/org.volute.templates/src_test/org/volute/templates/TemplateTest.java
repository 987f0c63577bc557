package org.volute.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Random;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.station.Node;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.Symbol;
import org.volute.model.UnitChoice;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;

/** Every template gives a whole station that meets its duty. */
class TemplateTest {

    /** Those that need no engines. */
    static List<Template> templates() {
        return Template.ALL.stream().filter(template -> !(template instanceof SewageLiftStation)).toList();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void theWorstStateDeliversTheFlowAndTheDrawnOneMore(Template template) {
        Random random = new Random(4);
        for (int i = 0; i < 20; i++) {
            double flow = 0.004 * Math.pow(100, random.nextDouble());
            Inputs inputs = with(template, with(template, Inputs.NONE, "flow", flow),
                    template instanceof SeriesBooster ? "pumps" : "duty-pumps", 1 + random.nextInt(3));
            Project project = build(template, inputs);

            Station drawn = new ProjectSnapshot(project).station(Cases.BASE);
            // The tank that the pumps draw from is drawn first.
            List<Node.Tank> tanks = drawn.nodes().stream().filter(Node.Tank.class::isInstance)
                    .map(Node.Tank.class::cast).toList();
            Station worst = drawn.withAgedPipes(true).withNodes(tanks.stream().map(tank -> tank.withLevel(
                    tank == tanks.get(0) ? tank.levels().lowest() : tank.levels().highest())).toList());

            assertThat(project.getCases()).isEmpty();
            assertThat(project.getDescription()).as("what a change could make untrue").isNullOrEmpty();
            assertThat(drawn.pump("P1").motor().power().orElseThrow())
                    .isGreaterThan(drawn.solve().pump("P1").shaftPower().orElseThrow());
            assertThat(delivered(worst)).isCloseTo(flow, withinPercentage(0.01));
            assertThat(delivered(drawn)).isGreaterThan(flow);
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void itIsDrawnWholeAndSurvivesASave(Template template) throws IOException {
        Project project = build(template, Inputs.NONE);
        List<Symbol> symbols = project.getLayout().getSymbols();

        assertThat(symbols).extracting(Symbol::getEquipment)
                .containsExactlyInAnyOrderElementsOf(project.getInstallation().getEquipment());
        symbols.forEach(one -> assertThat(symbols).filteredOn(other -> other != one)
                .allMatch(other -> Math.hypot(one.getX() - other.getX(), one.getY() - other.getY()) >= 50));
        assertThat(EcoreUtil.equals(ProjectFile.read(ProjectFile.content(project)), project)).isTrue();
    }

    @Test
    void theLoopsPumpMakesUpTheLoadsLoss() {
        Template loop = new CirculatingLoop();
        double usual = bestHead(build(loop, with(loop, Inputs.NONE, "load-loss", 8)));

        assertThat(bestHead(build(loop, with(loop, Inputs.NONE, "load-loss", 13)))).isCloseTo(usual + 5, within(1e-4));
    }

    /** 100 m³/h at some 19 m take about 9 hp, and with the reserve over 10 hp. */
    @Test
    void inUsUnitsTheMotorsHaveNemaSizes() {
        Project empty = Projects.empty();
        empty.setUnits(UnitChoice.US);
        Project project = new LiftStation().build(new Request(empty, Inputs.NONE, new Engines(List.of()))).project();

        assertThat(new ProjectSnapshot(project).station(Cases.BASE).pump("P1").motor().power().orElseThrow())
                .isCloseTo(15 * 745.7, within(1.0));
    }

    @Test
    void aFlowThatRunsByItselfIsRefused() {
        Template lift = new LiftStation();

        assertThatThrownBy(() -> build(lift, with(lift, Inputs.NONE, "delivery-level", -40)))
                .isInstanceOf(BadInputException.class).hasMessageContaining("needs no pump");
    }

    private static Inputs with(Template template, Inputs inputs, String name, double value) {
        return inputs.with((Input.Amount) template.inputs(Inputs.NONE).stream()
                .filter(input -> input.name().equals(name))
                .findFirst().orElseThrow(), value);
    }

    private static Project build(Template template, Inputs inputs) {
        return template.build(new Request(Projects.empty(), inputs, new Engines(List.of())))
                .project();
    }

    private static double bestHead(Project project) {
        return project.getPumpTypes().get(0).getPoints().get(10).getHead();
    }

    private static double delivered(Station station) {
        return PumpGroup.of(station, List.of()).flow(station.solve());
    }
}
