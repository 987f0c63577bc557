package org.volute.engine.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;

import org.volute.engine.Configurable;
import org.volute.engine.Engines;
import org.volute.engine.Inputs;
import org.volute.engine.Progress;
import org.volute.engine.Refusal;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.study.FormStudy;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.ReportDetails;
import org.volute.model.meta.Cases;
import org.volute.units.UnitSystem;

/** Writes the design report in one format. */
public interface ReportFormat extends FileFormat {

    /** The code of the finding that a format adds if it cannot show some of the user's letters. */
    String LETTERS_MISSING = "letters-missing";

    /**
     * Writes the report on one case of the project.
     *
     * @return all the findings that the report lists
     * @throws Refusal if the project cannot be solved
     */
    List<Finding> write(Request request, OutputStream out) throws IOException;

    /**
     * What to report on.
     *
     * @param findings those from opening the project, which belong in the report too
     * @param details the title block, the paper and the sections; nobody may change them while the report is written
     * @param locations adds to an engine's stored inputs the files and folders, which no project holds
     */
    record Request(ProjectSnapshot project, String caseName, UnitSystem units, List<Finding> findings,
            Engines engines, Progress progress, ReportDetails details,
            BiFunction<Configurable, Inputs, Inputs> locations) {

        public Request {
            findings = List.copyOf(findings);
        }

        /** With the project's own details, and no files. */
        public Request(ProjectSnapshot project, String caseName, UnitSystem units, List<Finding> findings,
                Engines engines, Progress progress) {
            this(project, caseName, units, findings, engines, progress, project.model(Cases.BASE).getReportDetails(),
                    (engine, stored) -> stored);
        }
    }

    /** A format whose pages can be shown before they are written. */
    interface Paged extends ReportFormat {

        /**
         * Lays the report out.
         *
         * @throws Refusal if the project cannot be solved
         */
        Preview preview(Request request);

        /** Lays a study's result out as a form. */
        Preview preview(Request request, FormStudy study, Result result);
    }

    /** A format that also writes forms. */
    interface Forms extends ReportFormat {

        /**
         * Writes a study's result as a form, under the request's title block.
         *
         * @return what the user should know about the file
         */
        List<Finding> write(Request request, FormStudy study, Result result, OutputStream out) throws IOException;
    }

    /** The pages of a report. */
    interface Preview {

        int count();

        /** A page's height over its width. */
        double aspect();

        /** A page, counted from zero, so many pixels wide and of type {@code TYPE_INT_RGB}. */
        BufferedImage image(int page, int width);
    }
}
