package org.volute.engine;

import java.util.List;
import java.util.Locale;

import org.volute.engine.internal.Suitability;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Result;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.Station;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.meta.Mains;
import org.volute.units.Text;

/** One run of a {@link Study}: the project, the case that the user is looking at, and the inputs. */
public final class Job {

    private final Snapshot project;
    private final String caseName;
    private final Inputs inputs;
    private final Engines engines;
    private final Progress progress;

    public Job(Snapshot project, String caseName, Inputs inputs, Engines engines, Progress progress) {
        this.project = project;
        this.caseName = caseName;
        this.inputs = inputs;
        this.engines = engines;
        this.progress = progress;
    }

    public Snapshot project() {
        return project;
    }

    /** The case that the user is looking at. */
    public String caseName() {
        return caseName;
    }

    /** The installation in the current case. */
    public Station station() {
        return project.station(caseName);
    }

    public Inputs inputs() {
        return inputs;
    }

    public Engines engines() {
        return engines;
    }

    public Progress progress() {
        return progress;
    }

    /**
     * Runs the study after checking that it suits the machines, and that its inputs are complete and name elements
     * that exist.
     *
     * @throws Refusal with the study's reason, or with its failure if it throws anything else
     */
    public Result run(Study study) {
        if (project.machinery(caseName) == Machinery.ROTODYNAMIC) {
            return checkedRun(study);
        }
        Project working = project.model(caseName);
        Suitability.objection(study, working).ifPresent(finding -> {
            throw new BadInputException(List.of(finding));
        });
        Conditions conditions = project.conditions(caseName);
        return Engines.refusingIn(conditions, () -> conditions.gasView().show(checkedRun(study)));
    }

    private Result checkedRun(Study study) {
        inputs.missing(study.inputs()).forEach(input -> {
            throw Inputs.lacking(input);
        });
        for (Input input : study.inputs()) {
            if (input instanceof Input.Elements elements && inputs.has(elements)) {
                requireKnown(elements, study);
            }
        }
        return Engines.guarded(study, () -> study.run(this));
    }

    private void requireKnown(Input.Elements input, Study study) {
        // The pipes are known while the pumps have no curves yet.
        List<String> known = input.kind() == Input.ElementKind.PIPE && !study.needsInstallation()
                ? Mains.pipes(project.view(caseName).getInstallation()).map(Pipe::getName).toList()
                : input.kind().namesIn(station());
        for (String name : inputs.elements(input)) {
            if (!known.contains(name)) {
                throw new BadInputException(Text.of("{}: there is no {} called '{}'. There are: {}.", input.label(),
                        input.kind().name().toLowerCase(Locale.ROOT), name, Wording.list(known)));
            }
        }
    }
}
