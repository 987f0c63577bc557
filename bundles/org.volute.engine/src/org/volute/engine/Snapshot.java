package org.volute.engine;

import java.util.List;
import java.util.Optional;

import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Prices;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.Station;
import org.volute.model.Project;

/** A project at one moment. Later edits do not reach it, and any thread may use it. */
public interface Snapshot {

    /** The base first, then the project's cases. */
    List<String> caseNames();

    /** Whether nothing is drawn. */
    boolean isEmpty();

    /** The fluid and the site in one case, however far the drawing has come. */
    Conditions conditions(String caseName);

    /**
     * The installation in one case.
     *
     * @throws BadInputException if there is no such case, or the drawing is unfinished
     */
    Station station(String caseName);

    /**
     * The flows of a year in one case, if the project states them.
     *
     * @throws BadInputException if the profile that is chosen lacks its figures
     */
    Optional<DutyProfile> profile(String caseName);

    /** The prices, with what had to be assumed. */
    Prices prices();

    /** The kind of the project's machines in one case, however far the drawing has come. */
    default Machinery machinery(String caseName) {
        return Machinery.ROTODYNAMIC;
    }

    /** The inputs that the project stores for an engine, such as those that the user last gave another study. */
    default Inputs storedInputs(Configurable engine) {
        return Inputs.NONE;
    }

    /**
     * A new copy of the project with one case's values in it, for the caller to read, change and keep. It holds what a
     * {@link Station} does not: the schedule, the duty, and the data of equipment that only some studies use.
     *
     * @throws BadInputException if there is no such case, or the project holds a value that none may
     * @throws UnsupportedOperationException if this snapshot was not made by Volute, and has no project behind it
     */
    default Project model(String caseName) {
        throw new UnsupportedOperationException("This snapshot has no project behind it.");
    }

    /**
     * As {@link #model}, but shared, which saves the copy. The caller must not change it.
     */
    default Project view(String caseName) {
        return model(caseName);
    }

    /**
     * A snapshot of another project, such as a copy from {@link #model} in which a change is tried.
     *
     * @throws UnsupportedOperationException if this snapshot was not made by Volute
     */
    default Snapshot withModel(Project changed) {
        throw new UnsupportedOperationException("This snapshot cannot translate a project.");
    }
}
