package org.volute.tests.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Project;
import org.volute.model.meta.Projects;
import org.volute.templates.DrawnStation;
import org.volute.templates.Request;
import org.volute.templates.Template;

class TemplatePumpTest {

    /** For 20 m³/h, S = 150 gives 1.63 m of NPSHr at 2900 rpm, and at 1450 rpm already less than the floor of 1 m. */
    @Test
    void tooLittleNpshSlowsThePumpOnlyAsFarAsThatHelps() {
        Template feed = Template.ALL.stream().filter(each -> each.title().equals("Boiler feed")).findFirst()
                .orElseThrow();
        Input.Amount level = (Input.Amount) feed.inputs(Inputs.NONE).stream()
                .filter(input -> input.name().equals("source-level"))
                .findFirst().orElseThrow();
        DrawnStation station = feed.build(new Request(Projects.empty(), Inputs.NONE.with(level, 1.5),
                new Engines(List.of())));
        Project project = station.project();

        assertThat(project.getPumpTypes().get(0).getSpeed()).isCloseTo(1450 / 60.0, within(1e-9));
        assertThat(station.choices().get(0).toString()).contains(" stages");
    }
}
