package org.volute.engine.log;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Offer;
import org.volute.engine.tank.DrawnWell;
import org.volute.engine.tank.Shape;
import org.volute.model.PlantLog;
import org.volute.model.Project;
import org.volute.model.SewageStation;
import org.volute.model.Tank;
import org.volute.physics.friction.Duct;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** How a study asks for the log of a running station: the one that the project keeps, unless another is given. */
public final class LogInputs {

    public static final Input.Location FILE = new Input.Location("log", "Log or gauge readings",
            "A table with any of time, flow, levels, pressures, head, speed or frequency, and power, for one pump or "
                    + "many.", false);
    public static final Input.Words COLUMNS = new Input.Words("log-columns", "Columns of the log",
            "What the headings leave unclear, as in 'FT101=flow of P1 in l/s; Power *=input-power'.");
    public static final Input.Words SHEET = new Input.Words("log-sheet", "Sheet",
            "The name or number of the workbook's sheet that holds the log.");
    public static final Input.Amount WELL_AREA = Input.Amount.optional("well-area", "Area of the well",
            "In plan, for a drawdown in place of a flow meter. By default that of the well in the drawing.",
            Quantity.AREA, Range.POSITIVE);
    public static final Input.Group GROUP = Input.Group.of("Log", FILE, COLUMNS, SHEET, WELL_AREA);

    private LogInputs() {
    }

    /** Whether the inputs or the project name a log. No file is touched. */
    public static boolean isGiven(Inputs inputs, Project project) {
        return inputs.has(FILE) || place(project).isPresent();
    }

    /** Where the project's log is. */
    public static Optional<Path> place(Project project) {
        try {
            return Optional.ofNullable(project.getPlantLog()).map(PlantLog::getPlace).filter(place -> !place.isBlank())
                    .map(Path::of);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /**
     * Reads and screens the log. The drawing need not be finished.
     *
     * @throws BadInputException if there is none, it has moved, or it has lost a column that the project uses
     */
    public static StationLog read(Job job) {
        Inputs inputs = job.inputs();
        Project project = job.project().view(job.caseName());
        boolean stored = !inputs.has(FILE);
        Path file = inputs.location(FILE).orElseGet(() -> storedPlace(project));
        OpenLog log = OpenLog.of(file, inputs.words(SHEET).or(() -> Optional.ofNullable(stored
                ? project.getPlantLog().getSheet() : null)), project, job.engines());
        List<Finding> findings = new ArrayList<>();
        if (!log.lost().isEmpty()) {
            Text lost = Text.plural(log.lost().size(), "{} has no column {}, which the project uses.",
                    "{} has none of the columns {}, which the project uses.", file, OpenLog.quoted(log.lost()));
            if (stored) {
                throw new BadInputException(lost.then(Text.of("Its columns have changed. Choose it again with --{}, "
                        + "and check what each column is read as.", FILE.name())));
            }
            findings.add(Finding.warning("log-columns-changed", LogAccount.LOG, lost));
        }
        List<ColumnRole> roles = inputs.words(COLUMNS)
                .map(typed -> ColumnOption.applied(typed, log.table().columns(), log.roles())).orElseGet(log::roles);
        Optional<Offer> keep = stored && roles.equals(log.roles()) ? Optional.empty() : Optional.of(
                new ProjectOffer(Text.of("Keep the log's place and columns in the project"), log.keeping(roles)));
        return log.read(roles, job.project().conditions(job.caseName()).weight(), wellArea(inputs, project),
                job.progress(), findings, keep);
    }

    private static Path storedPlace(Project project) {
        Path file = place(project).orElseThrow(() -> new BadInputException(Text.of("No log is given. Name a plant log "
                + "or a table of gauge readings with --{}.", FILE.name())));
        if (!Files.exists(file)) {
            throw new BadInputException(Text.of("The project's log is no longer at {}. Say where it is with --{}; the "
                    + "project keeps what its columns hold.", file, FILE.name()));
        }
        return file;
    }

    /** As it is given, or else of the one round tank from which the pumps draw. */
    public static OptionalDouble wellArea(Inputs inputs, Project project) {
        if (inputs.has(WELL_AREA)) {
            return inputs.optionalAmount(WELL_AREA);
        }
        return well(project).filter(tank -> Shape.isGiven(tank) && tank.getVolumeCurve().isEmpty()).stream()
                .mapToDouble(tank -> Duct.round(tank.getDiameter()).area()).findAny();
    }

    /** Empty while the drawing does not show which tank that is. */
    private static Optional<Tank> well(Project project) {
        Optional<Tank> named = Optional.ofNullable(project.getSewage()).map(SewageStation::getWell);
        try {
            return named.or(() -> Optional.of(new DrawnWell(EcoreUtil.copy(project), Optional.empty()).tank()));
        } catch (BadInputException unclear) {
            return Optional.empty();
        }
    }
}
