package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.files.CriteriaFile;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.result.Result;
import org.volute.model.SewageCriteria;
import org.volute.model.meta.Cases;
import org.volute.model.meta.CriteriaSet;
import org.volute.units.Text;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute criteria}. */
final class CriteriaTask implements Task {

    @Parameters(index = "0", paramLabel = "SET", description = "A project or a table with sewage criteria, or the name "
            + "of a set that comes with Volute, such as illinois.")
    private String source;

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "OUT", description = "A .csv file for the set, "
            + "or the project of a sewage station that is to keep it.")
    private Path output;

    private final Invocation invocation;

    CriteriaTask(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Result run() {
        SewageCriteria criteria = criteria();
        if (ProjectFiles.isProject(output)) {
            OpenedProject opened = invocation.files().open(output);
            if (opened.project().getSewage() == null) {
                throw new BadInputException(Text.of("{}: It is no sewage station.", output));
            }
            opened.project().setSewageCriteria(criteria);
            return WrittenFile.project(invocation.files(), opened, Cases.BASE, output);
        } else if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new BadInputException(Text.of("{}: Criteria are written as .csv, or into a .volute project.",
                    output));
        }
        return WrittenFile.keepingOld(output, CriteriaFile.csv(criteria, invocation.units()), List.of());
    }

    private SewageCriteria criteria() {
        if (source.contains(".")) {
            return CriteriaFile.read(Path.of(source), invocation.engines());
        }
        return Stream.of(CriteriaSet.values()).filter(set -> set.id().equalsIgnoreCase(source)).findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("There is no set '{}'. There are: {}.", source,
                        Stream.of(CriteriaSet.values()).map(CriteriaSet::id).collect(Collectors.joining(", ")))))
                .create();
    }
}
