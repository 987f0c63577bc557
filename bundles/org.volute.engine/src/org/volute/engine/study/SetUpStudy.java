package org.volute.engine.study;

import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.volute.engine.Study;
import org.volute.model.Project;

/** A study whose data are part of the project itself. */
public interface SetUpStudy extends Study {

    /** Whether the project is set up for it, so that its report wants this study even without inputs. */
    boolean isSetUpIn(Project project);

    /** The parts of the project that hold its data, for its window to show beside the result. */
    default List<EObject> data(Project project) {
        return List.of();
    }
}
