package org.volute.tests.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.BadInputException;
import org.volute.engine.station.Station;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.engine.translation.Refitting;
import org.volute.model.Case;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.physics.curve.PumpPoint;

/** A pump with H = 40 − 2000·Q² and 75 % at 0.06 m³/s, against 20 m and 1000·Q². */
class WornPumpTest {

    private final Assembly assembly = new Assembly(Projects.empty());
    private final Project project = assembly.project();
    private final PumpType type = VoluteFactory.eINSTANCE.createPumpType();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCaseLowersTheHeadAndRaisesThePower(boolean byEfficiency) {
        wear(draw(byEfficiency), 0.9, 1.05);
        ProjectSnapshot snapshot = new ProjectSnapshot(project);
        PumpPoint worn = snapshot.station("Worn").solve().pump("P1");
        double flow = Math.sqrt((0.9 * 40 - 20) / (0.9 * 2000 + 1000));
        assertThat(worn.flow()).isCloseTo(flow, withinPercentage(1e-4));
        Station whenNew = snapshot.station(Cases.BASE);
        assertThat(whenNew.solve().flow("P1")).isCloseTo(Math.sqrt(20.0 / 3000), withinPercentage(1e-4));
        assertThat(worn.shaftPower().orElseThrow()).isCloseTo(1.05 * whenNew.pump("P1").curves().at(flow, 1,
                whenNew.conditions().fluid().density(), whenNew.conditions().gravity()).shaftPower().orElseThrow(),
                withinPercentage(1e-3));
    }

    @Test
    void sharesThatMakeMoreThanFullEfficiencyAreRefusedAtThePump() {
        wear(draw(false), 1.2, 0.7);
        assertThatThrownBy(() -> new ProjectSnapshot(project).station("Worn")).isInstanceOf(BadInputException.class)
                .hasMessageContaining("P1").hasMessageContaining("more than 100 % efficient");
    }

    @Test
    void aNewPumpDoesNotInheritTheWear() {
        Pump pump = draw(false);
        wear(pump, 0.9, 1.05);
        pump.setHeadRatio(0.95);
        new Refitting(project).replace(EcoreUtil.copy(type), List.of(pump));
        assertThat(new ProjectSnapshot(project).station("Worn").solve().flow("P1"))
                .isCloseTo(Math.sqrt(20.0 / 3000), withinPercentage(1e-4));
    }

    private Pump draw(boolean byEfficiency) {
        type.setName("Test pump");
        for (double flow : new double[] {0.02, 0.04, 0.06, 0.08, 0.1}) {
            PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
            double efficiency = 0.75 * flow / 0.06 * (2 - flow / 0.06);
            point.setFlow(flow);
            point.setHead(40 - 2000 * flow * flow);
            if (byEfficiency) {
                point.setEfficiency(efficiency);
            } else {
                point.setShaftPower(9789 * flow * point.getHead() / efficiency);
            }
            type.getPoints().add(point);
        }
        project.getPumpTypes().add(type);
        Pump pump = assembly.pump("P1", 0, type);
        assembly.join(assembly.tank("Sump", 0, 0), pump, assembly.apparatus("Losses", 0, 10, 0.1),
                assembly.tank("Delivery", 20, 0));
        return pump;
    }

    private void wear(Pump pump, double head, double power) {
        Case worn = VoluteFactory.eINSTANCE.createCase();
        worn.setName("Worn");
        worn.getChanges().add(Cases.change(pump, VolutePackage.Literals.PUMP__HEAD_RATIO, head));
        worn.getChanges().add(Cases.change(pump, VolutePackage.Literals.PUMP__POWER_RATIO, power));
        project.getCases().add(worn);
    }
}
