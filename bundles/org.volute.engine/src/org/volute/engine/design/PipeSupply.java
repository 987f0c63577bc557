package org.volute.engine.design;

import java.util.List;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.physics.library.PipeSize;

/** Standard pipes. Its inputs become those of the search. */
public interface PipeSupply extends Supply {

    /**
     * The sizes that may take this pipe's place: those of the chosen series, and then those of its stronger classes.
     *
     * @throws BadInputException if no series is chosen and none follows from the pipe
     */
    List<PipeSize> sizes(Pipe drawn, Inputs inputs);

    /**
     * Gives the named pipes the size throughout. The named case's own values for them give way too.
     *
     * @throws BadInputException if one is no longer there
     */
    void lay(Project project, List<String> pipes, PipeSize size, String caseName);
}
