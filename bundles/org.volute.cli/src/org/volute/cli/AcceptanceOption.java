package org.volute.cli;

import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.model.AcceptanceGrade;
import org.volute.model.Project;
import org.volute.physics.acceptance.StandardGrade;
import org.volute.units.Text;
import picocli.CommandLine.Option;

/** {@code --acceptance}, in place of the project's own grade. */
final class AcceptanceOption {

    private static final String GRADES = "1U, 1E, 1B, 2B, 2U, 3B or none";

    @Option(names = "--acceptance", paramLabel = "GRADE", description = "The acceptance grade to which the pumps are "
            + "bought: " + GRADES + ". They are then checked at both edges of its tolerance.")
    private Optional<String> grade = Optional.empty();

    void applyTo(Project project) {
        grade.map(AcceptanceOption::parse).ifPresent(project.getDuty()::setAcceptanceGrade);
    }

    static AcceptanceGrade parse(String typed) {
        return typed.equalsIgnoreCase("none") ? AcceptanceGrade.NONE
                : StandardGrade.labelled(typed).map(known -> AcceptanceGrade.valueOf(known.name())).orElseThrow(
                        () -> new BadInputException(Text.of("--acceptance: '{}' is no acceptance grade. Give {}.",
                                typed, GRADES)));
    }
}
