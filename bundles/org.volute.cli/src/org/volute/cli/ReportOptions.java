package org.volute.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.model.Project;
import org.volute.model.ReportDetail;
import org.volute.model.ReportDetails;
import org.volute.presentation.ReportSection;
import org.volute.units.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The title block, the paper and the sections of a report, in place of those in the project. */
final class ReportOptions {

    @Mixin
    private final TitleBlockOptions titleBlock = new TitleBlockOptions();

    @Option(names = "--detail", paramLabel = "brief|full", description = "A full report adds every table and working "
            + "as appendices. A workbook is always complete.")
    private ReportDetail detail;

    @Option(names = "--only", paramLabel = "SECTION", split = ",", description = "These sections and no others.")
    private List<String> only = List.of();

    @Option(names = "--with", paramLabel = "SECTION", split = ",", description = "Sections to add.")
    private List<String> with = List.of();

    @Option(names = "--without", paramLabel = "SECTION", split = ",", description = "Sections to leave out.")
    private List<String> without = List.of();

    /** A copy of the project's details with the options in it. The project stays as it is, and so does its hash. */
    ReportDetails details(Project project, Engines engines) {
        ReportDetails details = titleBlock.details(project);
        Optional.ofNullable(detail).ifPresent(details::setDetail);
        List<ReportSection> offered = ReportSection.offered(project, engines);
        if (!only.isEmpty()) {
            offered.forEach(section -> section.choose(details, false));
        }
        only.forEach(id -> section("--only", id, offered).choose(details, true));
        with.forEach(id -> section("--with", id, offered).choose(details, true));
        without.forEach(id -> section("--without", id, offered).choose(details, false));
        return details;
    }

    /** Whether the user has said that this section is not wanted. */
    boolean excludes(ReportSection section) {
        return without.contains(section.id()) || !only.isEmpty() && !only.contains(section.id());
    }

    private static ReportSection section(String option, String id, List<ReportSection> offered) {
        return offered.stream().filter(section -> section.id().equals(id.strip())).findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("{}: There is no section called '{}'. There are: {}.",
                        option, id, offered.stream().map(ReportSection::id).collect(Collectors.joining(", ")))));
    }
}
