package org.volute.templates;

import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Check;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.inputs.InputText;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** The installed studies, asked for the changes that they offer. Their inputs go by the names of their options. */
final class Studies {

    private final Request request;
    private final Engines withoutChecks;

    /** A study and its inputs so far. */
    final class Call {

        private final Study study;
        private Inputs inputs = Inputs.NONE;

        private Call(Study study) {
            this.study = study;
        }

        Call with(String name, double si) {
            inputs = inputs.with((Input.Amount) input(name), si);
            return this;
        }

        Call with(String name, String typed) {
            inputs = InputText.read(inputs, input(name), typed, Optional.empty());
            return this;
        }

        private Input input(String name) {
            return study.inputs().stream().filter(input -> input.name().equals(name)).findFirst().orElseThrow();
        }

        Result on(Project project) {
            return new Job(new ProjectSnapshot(project), Cases.BASE, inputs, withoutChecks,
                    share -> request.progress().report(0)).run(study);
        }

        /** In the study's own order, which has the best first. */
        List<ProjectOffer> offersFor(Project project) {
            return offers(on(project));
        }
    }

    Studies(Request request) {
        this.request = request;
        // A study checks what it offers. That is left for the finished station.
        withoutChecks = new Engines(request.engines().all(Engine.class).stream()
                .filter(engine -> !(engine instanceof Check)).toList());
    }

    Call call(String id) {
        return new Call(request.engines().find(Study.class, id).orElseThrow(() -> new BadInputException(
                Text.of("This station is sized with the study '{}', which is not installed.", id))));
    }

    static List<ProjectOffer> offers(Result result) {
        return result.blocks().stream().filter(ProjectOffer.class::isInstance).map(ProjectOffer.class::cast).toList();
    }
}
