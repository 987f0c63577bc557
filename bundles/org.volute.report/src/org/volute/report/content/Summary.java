package org.volute.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EEnumLiteral;
import org.volute.charts.ChartPicture;
import org.volute.engine.envelope.Grade;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Station;
import org.volute.model.Fluid;
import org.volute.model.FluidKind;
import org.volute.model.Project;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.physics.fluid.FluidProperties;
import org.volute.presentation.checks.CheckResult;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** The first page: the machines at their duty with its chart, every check at its worst, and the studies' answers. */
final class Summary {

    private static final int MOST_MACHINES = 8;
    private static final int LONGEST_DESCRIPTION = 500;
    private static final int MOST_CAUTIONS = 2;
    private static final String RUNNING = "running";

    private final Design design;
    private final Outline outline;
    private final UnitSystem units;
    private final List<Item> items = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    /** To be made when the outline has all sections, to which it refers. */
    Summary(Design design, Outline outline) {
        this.design = design;
        this.outline = outline;
        units = design.request().units();
        describe(design.project().getDescription());
        conditions(design.project(), design.state().station());
        // The data sheets that are not a check's are those of the machines and their control.
        List<Table> ofChecks = design.request().engines().examine(design.state()).tables();
        machines(design.point().tables().stream().filter(table -> table.sideBySide() && !ofChecks.contains(table))
                .toList(), design.basis().findings());
        design.runs().stream().flatMap(run -> run.glance().stream()).findFirst()
                .ifPresent(chart -> items.add(new Item.Figure(ChartPicture.of(chart, units), true)));
        checks();
        answers();
        items.add(new Item.Aside(CheckResult.extent(design.checks().envelope()).in(units)));
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    /** The first chapter has the description too, however long it is. */
    private void describe(String description) {
        if (description != null && !description.isBlank() && description.length() <= LONGEST_DESCRIPTION) {
            items.add(new Item.Prose(description));
        }
    }

    /** What the figures are for: the fluid and the wanted flow. An impeller that has no size is pointed out. */
    private void conditions(Project project, Station station) {
        FluidProperties properties = station.conditions().fluid();
        Fluid fluid = project.getFluid();
        EEnumLiteral kind = VolutePackage.Literals.FLUID_KIND.getEEnumLiteral(fluid.getKind().getName());
        remarks.add((fluid.getKind() == FluidKind.CUSTOM
                ? Text.of("Fluid: {} and {}.", Quantity.DENSITY.of(properties.density()),
                        Quantity.KINEMATIC_VISCOSITY.of(properties.kinematicViscosity()))
                : Text.of("Fluid: {} at {}.", Labels.of(kind).toLowerCase(Locale.ROOT),
                        Quantity.TEMPERATURE.of(fluid.getTemperature()))).in(units));
        Optional.ofNullable(project.getDuty().getFlow())
                .ifPresent(flow -> remarks.add(Text.of("Wanted flow: {}.", Quantity.FLOW.of(flow)).in(units)));
        if (station.runningPumps().stream().map(link -> station.pump(link.name()).curves())
                .anyMatch(curves -> curves.diameter().isEmpty() && curves.displacement().isEmpty())) {
            remarks.add("The impeller's diameter is not given.");
        }
    }

    /** A line for each machine that runs, and what is doubtful about the data. */
    private void machines(List<Table> sheets, List<Finding> ofTheData) {
        for (Table sheet : sheets) {
            List<Table.Row> running = sheet.rows().stream().filter(Summary::runs).map(row -> new Table.Row(row.id(),
                    row.label(), row.values().stream().filter(value -> !value.key().equals(RUNNING)).toList()))
                    .toList();
            List<String> standing = sheet.rows().stream().filter(row -> !runs(row)).map(Table.Row::label).toList();
            items.addAll(outline.parts(Table.of(sheet.title(), sheet.kind(), sheet.heading(),
                    running.subList(0, Math.min(MOST_MACHINES, running.size())))));
            if (running.size() > MOST_MACHINES) {
                remarks.add("Another " + (running.size() - MOST_MACHINES) + " run.");
            }
            if (!standing.isEmpty()) {
                remarks.add("Not running in this case: " + (standing.size() > MOST_MACHINES
                        ? standing.size() + " more" : String.join(", ", standing)) + ".");
            }
        }
        ofTheData.stream().filter(finding -> finding.code().equals("estimated-curves")).limit(MOST_CAUTIONS)
                .forEach(finding -> remarks.add(finding.message().in(units)));
        if (!remarks.isEmpty()) {
            items.add(new Item.Aside(String.join(" ", remarks)));
        }
    }

    /** Of a long list, the checks that are met are only named here. */
    private void checks() {
        List<Grade> grades = design.checks().grades();
        List<Grade> named = design.hasManyChecks() ? design.metChecks() : List.of();
        List<Item.Entry> entries = new ArrayList<>(grades.stream().filter(grade -> !named.contains(grade))
                .map(grade -> outline.entry(grade.withState(), design.placeOf(grade))).toList());
        if (!named.isEmpty()) {
            entries.add(new Item.Entry(Item.Tone.GOOD, Verdict.Level.MET.label(), "At their worst", named.stream()
                    .map(grade -> grade.verdict().check()).collect(Collectors.joining("; ", "", ".")),
                    "figures under Checks"));
        }
        if (!entries.isEmpty()) {
            items.add(new Item.Entries("Checks: " + CheckResult.tally(design.checks()), entries));
        }
    }

    private void answers() {
        List<Item.Entry> entries = design.runs().stream().flatMap(run -> run.answer().stream()
                .map(answer -> new Item.Entry(Item.Tone.PLAIN, "", run.title(), answer.in(units), run.place())))
                .toList();
        if (!entries.isEmpty()) {
            items.add(new Item.Entries("Results", entries));
        }
    }

    private static boolean runs(Table.Row row) {
        return row.values().stream()
                .noneMatch(value -> value.key().equals(RUNNING) && value instanceof Value.Flag flag && !flag.isSet());
    }
}
