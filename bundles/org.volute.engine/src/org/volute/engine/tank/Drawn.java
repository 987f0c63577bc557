package org.volute.engine.tank;

import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.model.Equipment;
import org.volute.model.Project;
import org.volute.units.Text;

/** Finds equipment in a project that may have changed since a result was made. */
public final class Drawn {

    private Drawn() {
    }

    /** @throws BadInputException if it is no longer there */
    public static <T extends Equipment> T named(Project project, Class<T> kind, String name) {
        return all(project, kind).filter(each -> name.equals(each.getName())).findFirst().orElseThrow(
                () -> new BadInputException(Text.of("{} is no longer in the drawing. Run the study again.", name)));
    }

    public static <T extends Equipment> Stream<T> all(Project project, Class<T> kind) {
        return project.getInstallation().getEquipment().stream().filter(kind::isInstance).map(kind::cast);
    }
}
