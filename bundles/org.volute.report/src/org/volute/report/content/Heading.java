package org.volute.report.content;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.model.ReportDetails;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.presentation.graphics.Logo;

/** What identifies a report or a form: its title block, and the imprint at its foot. */
final class Heading {

    private final ReportFormat.Request request;
    private final ReportDetails details;

    Heading(ReportFormat.Request request) {
        this.request = request;
        details = request.details();
    }

    /** With these facts. A damaged logo is left out, and told of. */
    Report.TitleBlock titleBlock(List<Report.Fact> facts, Consumer<Finding> damage) {
        return new Report.TitleBlock(orElse(request.project().view(Cases.BASE).getName(), "Unnamed project"),
                logo(damage), facts, orElse(details.getAuthor(), ""));
    }

    Report.Fact date(LocalDate today) {
        return fact("Date", orElse(details.getDate(), today.toString()));
    }

    static Report.Fact fact(String label, String text) {
        return new Report.Fact(label, Objects.requireNonNullElse(text, ""));
    }

    private Optional<Logo> logo(Consumer<Finding> damage) {
        try {
            return Optional.ofNullable(details.getLogo()).filter(stored -> !stored.isBlank()).map(Logo::of);
        } catch (BadInputException damaged) {
            damage.accept(Finding.warning("logo", Subject.PROJECT, damaged.text()));
            return Optional.empty();
        }
    }

    private static String orElse(String text, String other) {
        return text == null || text.isBlank() ? other : text;
    }

    static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Heading.class);
        return bundle == null ? "(unpackaged)" : bundle.getVersion().toString();
    }

    String inputHash() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256")
                    .digest(ProjectFile.content(request.project().model(Cases.BASE))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
