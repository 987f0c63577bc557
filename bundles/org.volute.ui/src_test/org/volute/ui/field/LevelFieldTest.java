package org.volute.ui.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.volute.model.Case;
import org.volute.model.LevelControl;
import org.volute.model.Premise;
import org.volute.model.Stage;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.ui.Sample;
import org.volute.ui.document.CaseEdits;

/** A well whose floor is at 92 m, with water at 93.9 m and a pump that stops at 92.8 m and starts at 93.5 m. */
class LevelFieldTest {

    private final Sample sample = new Sample();
    private final Tank well = sample.sump;
    private final Stage stage = VoluteFactory.eINSTANCE.createStage();

    @BeforeEach
    void typeTheLevels() {
        type("Floor", "92");
        type("Level", "93.9");
        LevelControl control = VoluteFactory.eINSTANCE.createLevelControl();
        control.setTank(well);
        control.getStages().add(stage);
        sample.document.project().getSchedule().getLevelControls().add(control);
        sample.field("Stop level", stage).accept("92.8");
        sample.field("Start level", stage).accept("93,5 m");
    }

    private void type(String label, String text) {
        sample.field(label, well).accept(text);
    }

    @Test
    void anElevationIsStoredAsADepthAndShownWithIt() {
        assertThat(List.of(well.getLevel(), stage.getStopLevel(), stage.getStartLevel()))
                .containsExactly(1.9, 0.8, 1.5);
        assertThat(sample.field("Level", well).text()).isEqualTo("93.9");
        assertThat(sample.field("Level", well).editor()).isEqualTo(new Editor.Figure("m", "", "1.90 deep"));
    }

    @Test
    void aLevelBelowTheFloorIsRefused() {
        assertThatThrownBy(() -> type("Level", "1.9")).hasMessageContaining("below the floor of Sump, at 92.00 m");
        assertThat(well.getLevel()).isEqualTo(1.9);
    }

    @Test
    void aFloorThatMovesLeavesTheLevelsOfAllCasesWhereTheyAre() {
        Case high = CaseEdits.add(sample.document, "High", Optional.empty());
        type("Level", "94.2");
        assertThat(sample.field("Level", well).difference().orElseThrow().base()).isEqualTo("93.9 m");
        sample.document.showCase(Optional.empty());

        type("Floor", "91.5");

        assertThat(List.of(well.getLevel(), stage.getStopLevel(), Cases.value(high.getChanges().get(0))))
                .containsExactly(2.4, 1.3, 2.7);
    }

    @Test
    void aFloorAmongTheLevelsIsRefusedAndOneAboveThemTakesThemAlong() {
        assertThatThrownBy(() -> type("Floor", "93")).hasMessageContaining("92.80 m");
        assertThat(well.getElevation()).isEqualTo(92);

        type("Floor", "120");

        assertThat(sample.field("Level", well).text()).isEqualTo("121.9");
    }

    @Test
    void oneElevationForTwoTanksGivesEachItsOwnDepth() {
        Tank other = new Assembly(sample.document.project()).tank("Other", 90, 1);

        sample.field("Level", well, other).accept("93");

        assertThat(List.of(well.getLevel(), other.getLevel())).containsExactly(1.0, 3.0);
    }

    @Test
    void theLevelOfASwitchIsAnElevation() {
        Premise premise = new PremiseFields(new AttributeFields(sample.document)).newPremise();
        premise.setSubject(well);

        sample.field("Value", premise).accept("94.5");

        assertThat(premise.getValue()).isEqualTo(2.5);
    }
}
