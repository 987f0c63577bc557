package org.volute.tests.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.tests.control.ParabolicPump.STEADY;
import static org.volute.tests.control.ParabolicPump.WEIGHT;
import static org.volute.tests.control.ParabolicPump.power;
import static org.volute.tests.control.Rig.assertClose;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Value;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.ProfileKind;
import org.volute.model.meta.Cases;
import org.volute.presentation.KeyParts;
import org.volute.tests.Product;
import org.volute.units.UnitSystem;

/** The pictures show the figures that they claim to. */
class ControlChartsTest {

    private final Rig rig = Rig.lifting(STEADY, 1, 20, 4000);

    @Test
    void theSpeedHillsContoursLieAtTheirEfficiency() {
        List<Chart.Contour> contours = plots(chart("control-range", "Speed control: hill chart"), Chart.Contour.class)
                .filter(contour -> contour.label().equals("Pump efficiency")).toList();
        assertThat(contours).hasSize(6).allSatisfy(contour -> assertThat(contour.points())
                .filteredOn(point -> !Double.isNaN(point.x())).hasSizeGreaterThan(30).allSatisfy(point -> {
                    double rated = point.x() / STEADY.speedRatioFor(point.x(), point.y());
                    assertThat(WEIGHT * rated * STEADY.head(rated) / power(rated))
                            .isCloseTo(contour.level().si(), within(0.001));
                }));
    }

    /** Unthrottled the pump gives 50 l/s, where a drive can only add its loss. */
    @Test
    void theRangeOpensOnWhatTakesLeastWhere() {
        assertThat(new KeyParts(run("control-range")).answer().get(0).text().in(UnitSystem.METRIC))
                .contains("Speed control takes least from").endsWith("Throttling takes least at 180.0 m³/h.");
    }

    @Test
    void everyMethodThatChangesTheCurvesHasAHillChartWithTheSystemAcrossIt() {
        AngleMethodsTest.makeMixedFlow(rig.project().getPumpTypes().get(0));
        assertThat(run("control-range").charts()).filteredOn(chart -> chart.title().contains("hill chart"))
                .allSatisfy(chart -> assertThat(plots(chart, Chart.Series.class)).anyMatch(
                        line -> line.label().equals("System"))).extracting(Chart::title).containsExactly(
                        "Trim and throttle: hill chart, estimated", "Speed control: hill chart",
                        "Pre-swirl: hill chart, estimated", "Blade pitch: hill chart, estimated");
    }

    @Test
    void theAffinityParabolaRunsThroughTheWantedPointToTheRatedCurve() {
        List<Chart.Point> parabola = series(chart("compare", "Where each method"), "Affinity parabola");
        Chart.Point end = parabola.get(parabola.size() - 1);
        assertClose(end.y(), STEADY.head(end.x()));
        assertClose(end.y() / end.x() / end.x(), 26.4 / 0.04 / 0.04);
    }

    @Test
    void theSpecificEnergyAgainstFlowIsThePumpsOwnWhenThrottled() {
        assertThat(series(chart("control-range", "Specific energy"), "Throttling"))
                .hasSizeGreaterThan(20).allSatisfy(point -> assertClose(point.y(), power(point.x()) / point.x()));
    }

    @Test
    void theCostBarsAddUpToTheLifeCycleCost() {
        rig.project().getDuty().setProfile(ProfileKind.PROCESS);
        assertClose(plots(chart("compare", "Life-cycle cost"), Chart.Bars.class).flatMap(layer -> layer.bars().stream())
                .filter(bar -> bar.category().equals("Speed control")).mapToDouble(Chart.Bar::length).sum(),
                ((Value.Figure) run("compare").value("method", "speed", "life_cycle_cost").orElseThrow()).measure()
                        .si());
    }

    private Result run(String id) {
        return new Job(new ProjectSnapshot(rig.project()), Cases.BASE, Inputs.NONE.with(Input.WANTED_FLOW, 0.04),
                Product.ENGINES, Progress.UNWATCHED).run(Product.ENGINES.find(Study.class, id).orElseThrow());
    }

    private Chart chart(String study, String title) {
        return run(study).charts().stream().filter(chart -> chart.title().startsWith(title)).findFirst().orElseThrow();
    }

    private static List<Chart.Point> series(Chart chart, String label) {
        return plots(chart, Chart.Series.class).filter(line -> line.label().equals(label)).findFirst().orElseThrow()
                .points();
    }

    private static <T> Stream<T> plots(Chart chart, Class<T> kind) {
        return chart.panels().get(0).plots().stream().filter(kind::isInstance).map(kind::cast);
    }
}
