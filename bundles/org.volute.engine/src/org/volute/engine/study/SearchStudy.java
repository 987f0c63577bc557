package org.volute.engine.study;

import org.volute.model.Project;

/**
 * A long search for a better design, whose first offer installs its answer. It runs only when it is asked for, and has
 * no say in the list of checks. Its command can save the project with that answer.
 */
public interface SearchStudy extends AlternativeStudy {

    @Override
    default boolean isOpenTo(Project project) {
        return false;
    }
}
