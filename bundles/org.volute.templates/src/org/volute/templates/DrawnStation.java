package org.volute.templates;

import java.util.List;

import org.volute.engine.envelope.CheckList;
import org.volute.model.Project;
import org.volute.units.Text;

/**
 * What a template makes.
 *
 * @param choices what was chosen, and why. The project does not keep this, since the first change would make it untrue
 */
public record DrawnStation(Project project, List<Text> choices, CheckList checks) {

    public DrawnStation {
        choices = List.copyOf(choices);
    }
}
