package org.volute.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.model.Paper;
import org.volute.model.Project;
import org.volute.model.ReportDetails;
import org.volute.presentation.graphics.Logo;
import org.volute.units.Text;
import picocli.CommandLine.Option;

/** The title block and the paper of a report or a form, in place of those in the project. */
final class TitleBlockOptions {

    @Option(names = "--client", paramLabel = "TEXT", description = "For whom the work is done.")
    private String client;

    @Option(names = "--author", paramLabel = "TEXT", description = "Who did it.")
    private String author;

    @Option(names = "--checker", paramLabel = "TEXT", description = "Who checked it.")
    private String checker;

    @Option(names = "--revision", paramLabel = "TEXT", description = "The revision of the report.")
    private String revision;

    @Option(names = "--date", paramLabel = "TEXT", description = "The date as it is to be printed; by default today.")
    private String date;

    @Option(names = "--logo", paramLabel = "FILE", description = "A PNG or JPEG picture for the title block.")
    private Path logo;

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 or letter.")
    private String paper;

    /** A copy of the project's details with the options in it. */
    ReportDetails details(Project project) {
        ReportDetails details = EcoreUtil.copy(project.getReportDetails());
        Optional.ofNullable(client).ifPresent(details::setClient);
        Optional.ofNullable(author).ifPresent(details::setAuthor);
        Optional.ofNullable(checker).ifPresent(details::setChecker);
        Optional.ofNullable(revision).ifPresent(details::setRevision);
        Optional.ofNullable(date).ifPresent(details::setDate);
        Optional.ofNullable(logo).map(file -> InputOptions.reading("--logo", () -> Logo.read(file)))
                .ifPresent(picture -> details.setLogo(picture.stored()));
        Optional.ofNullable(paper).map(TitleBlockOptions::paper).ifPresent(details::setPaper);
        return details;
    }

    private static Paper paper(String size) {
        return switch (size.toLowerCase(Locale.ROOT)) {
            case "a4" -> Paper.A4;
            case "letter" -> Paper.LETTER;
            default -> throw new BadInputException(Text.of("--paper must be a4 or letter, but is '{}'.", size));
        };
    }
}
