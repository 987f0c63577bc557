package org.volute.optimisation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.inputs.InputText;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Result;
import org.volute.engine.result.Value;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Junction;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.tests.Product;

/** Small stations and catalogues to search. These tests are in the search's package, so as to enumerate its designs. */
final class Problem {

    /** Without the surge engines, which take seconds for each design. */
    static final Engines STEADY = new Engines(Product.ENGINES.all(Engine.class).stream()
            .filter(engine -> !engine.getClass().getName().startsWith("org.volute.surge.")).toList());

    private Problem() {
    }

    /** A pump without curves, which lifts through the pipe Main. */
    static Project station(double lift, double length, double flow) {
        Assembly assembly = new Assembly(Projects.empty());
        Pump pump = assembly.add(VoluteFactory.eINSTANCE.createPump(), "P1", -2);
        Junction header = assembly.junction("Header", 0);
        assembly.join(assembly.tank("Sump", -3, 3), pump, header);
        assembly.pipe("Main", header, assembly.tank("Delivery", lift, 0), length, 0.2).setRoughness(1e-4);
        assembly.project().getDuty().setFlow(flow);
        return assembly.project();
    }

    /** Writes a pump whose curves are parabolas through this best point, in m³/s and m. */
    static void pump(Path folder, String name, double flow, double head, double efficiency) throws IOException {
        StringBuilder table = new StringBuilder(
                "Speed,1450 rpm\nDiameter,320 mm\nFlow [m3/s],Head [m],Efficiency [%],NPSHr [m]\n");
        for (int step = 0; step <= 8; step++) {
            double share = step / 5.0;
            table.append(String.format(Locale.ROOT, "%f,%f,%f,%f%n", share * flow, head * (1.25 - 0.25 * share * share),
                    100 * efficiency * share * (2 - share), 2 + share * share));
        }
        Files.writeString(folder.resolve(name + ".csv"), table);
    }

    /** Each input is written as NAME=VALUE. */
    static Job job(Project project, Engines engines, Progress progress, String... given) {
        Inputs inputs = StoredInputs.read(project, study(engines));
        for (String each : given) {
            String[] parts = each.split("=", 2);
            inputs = InputText.read(inputs, study(engines).inputs().stream()
                    .filter(input -> input.name().equals(parts[0])).findFirst().orElseThrow(), parts[1],
                    Optional.empty());
        }
        return new Job(new ProjectSnapshot(project), Cases.BASE, inputs, engines, progress);
    }

    static Result run(Project project, Engines engines, String... given) {
        return job(project, engines, Progress.UNWATCHED, given).run(study(engines));
    }

    static Study study(Engines engines) {
        return engines.find(Study.class, "design").orElseThrow();
    }

    static Engines with(Engine more) {
        return new Engines(Stream.concat(STEADY.all(Engine.class).stream(), Stream.of(more)).toList());
    }

    static double figure(Result result, String kind, Object id, String key) {
        return ((Value.Figure) result.value(kind, id.toString(), key).orElseThrow()).measure().si();
    }

    static String words(Result result, String kind, Object id, String key) {
        return ((Value.Words) result.value(kind, id.toString(), key).orElseThrow()).text().toString();
    }
}
