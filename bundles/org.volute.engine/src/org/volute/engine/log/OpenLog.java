package org.volute.engine.log;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Progress;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogTable;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.TableReader;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Offer;
import org.volute.model.Equipment;
import org.volute.model.LogColumn;
import org.volute.model.Logged;
import org.volute.model.PlantLog;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.VoluteFactory;
import org.volute.units.Text;

/** A log's file beside a project: its columns, with what the project keeps of them, and its reading. */
public final class OpenLog {

    private static final int MOST_LISTED = 12;

    private final Path file;
    private final LogTable table;
    private final List<ColumnRole> kept;
    private final PumpNames names;

    private OpenLog(Path file, LogTable table, List<ColumnRole> kept, PumpNames names) {
        this.file = file;
        this.table = table;
        this.kept = kept;
        this.names = names;
    }

    /** Reads the start of the file. The project is only read, and only here. */
    public static OpenLog of(Path file, Optional<String> sheet, Project project, Engines engines) {
        List<String> pumps = pumpsOf(project);
        List<ColumnRole> kept = Optional.ofNullable(project.getPlantLog()).stream()
                .flatMap(log -> log.getColumns().stream()).map(column -> new ColumnRole(text(column.getHeading()),
                        column.getContent(), text(column.getPump()), text(column.getUnit()))).toList();
        return ProjectFiles.at(file, () -> {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "It is a folder, not a file."
                        : "It is no ordinary file.");
            }
            return new OpenLog(file, TableReader.among(engines).log(file, sheet, pumps), kept, new PumpNames(pumps));
        });
    }

    /** The names of the project's pumps, however far the drawing has come. */
    public static List<String> pumpsOf(Project project) {
        return project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance)
                .map(Equipment::getName).filter(Objects::nonNull).toList();
    }

    private static String text(String stored) {
        return Objects.requireNonNullElse(stored, "");
    }

    public LogTable table() {
        return table;
    }

    /** For each column what the project keeps under its heading, or else what the heading says. */
    public List<ColumnRole> roles() {
        return table.columns().stream().map(LogTable.Column::guess).map(guess -> kept(guess.heading())
                .orElseGet(() -> guess.of(names.of(guess.pump())))).toList();
    }

    private Optional<ColumnRole> kept(String heading) {
        return kept.stream().filter(role -> role.heading().equals(heading)).findFirst();
    }

    /** The headings of the columns that the project uses, and the file has not got. */
    public List<String> lost() {
        return kept.stream().filter(ColumnRole::isUsed).map(ColumnRole::heading).filter(heading -> table.columns()
                .stream().noneMatch(column -> column.guess().heading().equals(heading))).toList();
    }

    /** Stores the log's place and columns in a project. */
    public Consumer<Project> keeping(List<ColumnRole> roles) {
        return project -> {
            PlantLog log = VoluteFactory.eINSTANCE.createPlantLog();
            log.setPlace(file.toAbsolutePath().normalize().toString());
            log.setSheet(table.sheets().size() > 1 ? table.sheet() : null);
            for (ColumnRole role : named(roles)) {
                LogColumn column = VoluteFactory.eINSTANCE.createLogColumn();
                column.setHeading(role.heading());
                column.setContent(role.content());
                column.setPump(role.pump().isEmpty() ? null : role.pump());
                column.setUnit(role.unit().isEmpty() ? null : role.unit());
                log.getColumns().add(column);
            }
            project.setPlantLog(log);
        };
    }

    private List<ColumnRole> named(List<ColumnRole> roles) {
        return roles.stream().map(role -> role.of(names.of(role.pump()))).toList();
    }

    /**
     * Reads and screens all rows.
     *
     * @param weight ρ·g of the liquid
     * @param wellArea in plan, if it is known
     */
    public StationLog read(List<ColumnRole> roles, double weight, OptionalDouble wellArea, Progress progress) {
        return read(roles, weight, wellArea, progress, List.of(), Optional.empty());
    }

    StationLog read(List<ColumnRole> given, double weight, OptionalDouble wellArea, Progress progress,
            List<Finding> earlier, Optional<Offer> keep) {
        List<ColumnRole> roles = named(given);
        return ProjectFiles.at(file, () -> {
            requireReadable(roles);
            List<Finding> findings = new ArrayList<>(earlier);
            findings.addAll(ofDrawdown(roles, wellArea));
            Arrangement rows = new Arrangement(table.read(roles, weight, progress), roles, names);
            findings.addAll(rows.findings());
            findings.addAll(unused(roles));
            StationLog.Builder log = rows.builder().origin(roles, findings, keep);
            wellArea.ifPresent(log::wellArea);
            return log.build();
        });
    }

    private void requireReadable(List<ColumnRole> roles) {
        List<ColumnRole> readings = roles.stream().filter(ColumnRole::holdsReadings).toList();
        if (readings.isEmpty()) {
            throw new BadInputException(Text.of("No heading says for certain what its column holds: {}. Say it with "
                    + "--{}.", quoted(roles.stream().map(ColumnRole::heading).toList()), LogInputs.COLUMNS.name()));
        }
        for (ColumnRole role : readings) {
            List<String> same = readings.stream().filter(other -> other.content() == role.content()
                    && other.pump().equals(role.pump())).map(ColumnRole::heading).toList();
            if (same.size() > 1) {
                throw new BadInputException(Text.of("The columns {} are all to hold the same readings. Give each its "
                        + "pump, or use only one.", quoted(same)));
            }
        }
    }

    private static List<Finding> ofDrawdown(List<ColumnRole> roles, OptionalDouble wellArea) {
        Set<Logged> held = roles.stream().map(ColumnRole::content).collect(Collectors.toSet());
        Text askForArea = Text.of("Give the well's area with --{}, or its diameter in the drawing.",
                LogInputs.WELL_AREA.name());
        if (held.contains(Logged.FLOW)) {
            return List.of();
        } else if (!held.contains(Logged.PUMPING_TIME)) {
            return wellArea.isPresent() || !held.containsAll(List.of(Logged.TIME, Logged.SUCTION_LEVEL)) ? List.of()
                    : List.of(Finding.info("log-no-well", LogAccount.LOG,
                            Text.of("The log has no flow, but the fall of its level may give one.").then(askForArea)));
        } else if (!held.contains(Logged.DRAWDOWN)) {
            throw new BadInputException(Text.of("A drawdown test needs a column with the fall of the level, such as "
                    + "'Drawdown [m]'."));
        } else if (wellArea.isEmpty()) {
            throw new BadInputException(Text.of("A drawdown test needs the size of the well.").then(askForArea));
        }
        return held.contains(Logged.FILLING_TIME) ? List.of() : List.of(Finding.warning("log-no-refill", LogAccount.LOG,
                Text.of("The drawdown test has no time to refill, so nothing is taken to have flowed in. If something "
                        + "did, the pump's flow is greater by as much.")));
    }

    /** Of the columns that the user has not seen and left unused. */
    private List<Finding> unused(List<ColumnRole> roles) {
        Map<Text, List<String>> doubted = new LinkedHashMap<>();
        for (int i = 0; i < roles.size(); i++) {
            ColumnRole role = roles.get(i);
            table.columns().get(i).doubt().filter(any -> !role.isUsed() && kept(role.heading()).isEmpty())
                    .ifPresent(doubt -> doubted.computeIfAbsent(doubt, any -> new ArrayList<>()).add(role.heading()));
        }
        List<Finding> findings = new ArrayList<>();
        doubted.forEach((doubt, headings) -> findings.add(Finding.warning("log-column-not-read", LogAccount.LOG,
                Text.plural(headings.size(), "The column {} is not read.", "The columns {} are not read.",
                        quoted(headings)).then(doubt).then(Text.of("Say what is meant with --{}.",
                                LogInputs.COLUMNS.name())))));
        if (table.sheets().size() > 1) {
            findings.add(Finding.info("log-sheet", LogAccount.LOG, Text.of("Of the sheets {}, only '{}' is read.",
                    quoted(table.sheets()), table.sheet())));
        }
        return findings;
    }

    /** 'A', 'B' and 'C'; a long list is cut short. */
    public static String quoted(List<String> texts) {
        List<String> shown = texts.stream().limit(MOST_LISTED).map(text -> "'" + text + "'").toList();
        return texts.size() > MOST_LISTED ? String.join(", ", shown) + ", …" : Wording.list(shown);
    }
}
