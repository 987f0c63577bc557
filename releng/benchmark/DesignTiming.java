import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

import org.volute.air.AirCheck;
import org.volute.cavitation.CavitationCheck;
import org.volute.cavitation.LineCavitationCheck;
import org.volute.control.bleed.BleedLine;
import org.volute.control.bypass.Bypass;
import org.volute.control.pitch.BladePitch;
import org.volute.control.preswirl.PreSwirl;
import org.volute.control.speed.SpeedControl;
import org.volute.control.speed.SpeedWithValve;
import org.volute.control.staging.DrivenStaging;
import org.volute.control.staging.FixedStaging;
import org.volute.control.storage.OnOffStorage;
import org.volute.control.throttle.Throttling;
import org.volute.control.trim.TrimmedImpeller;
import org.volute.design.StandardPipes;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.inputs.InputText;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.translation.GenericTypes;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.ProfileKind;
import org.volute.model.Project;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.operation.MotorCheck;
import org.volute.operation.PipeCheck;
import org.volute.operation.RegionCheck;
import org.volute.operation.ReliefCheck;
import org.volute.operation.StabilityCheck;
import org.volute.operation.WantedFlowCheck;
import org.volute.optimisation.DesignStudy;
import org.volute.physics.generic.GenericPump;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.catalogue.CataloguePump;
import org.volute.selection.plant.DrawnStock;
import org.volute.selection.plant.SelectionCriteria;
import org.volute.sewage.SewageCheck;
import org.volute.storage.well.WetWellCheck;
import org.volute.surge.ProtectionOptions;
import org.volute.surge.SurgeCheck;
import org.volute.surge.strength.CollapseCheck;
import org.volute.surge.strength.FatigueCheck;

/**
 * Times whole searches for a design, from a loaded catalogue to the result: the rising main over a duty profile, with
 * 8 sizes, 500 pumps, 1 to 4 duty pumps and all controls. The arguments are the checkout, and how many runs to make.
 */
public final class DesignTiming {

    private static final int PUMPS = 500;
    private static final int RUNS = 8;
    private static final List<Engine> STEADY = List.of(
            new AirCheck(), new LineCavitationCheck(), new CavitationCheck(), new BleedLine(), new Bypass(),
            new BladePitch(), new PreSwirl(), new SpeedControl(), new SpeedWithValve(), new FixedStaging(),
            new DrivenStaging(), new OnOffStorage(), new Throttling(), new TrimmedImpeller(),
            new StabilityCheck(), new PipeCheck(), new ReliefCheck(), new MotorCheck(), new RegionCheck(),
            new WantedFlowCheck(), new SewageCheck(), new WetWellCheck(), new StandardPipes(), new DesignStudy());
    private static final List<Engine> SLOW = List.of(
            new SurgeCheck(), new CollapseCheck(), new FatigueCheck(), new ProtectionOptions());

    private DesignTiming() {
    }

    /** The selection's sizing, on pumps that are loaded already. */
    private record LoadedPumps(Catalogue catalogue) implements PumpSupply {

        @Override
        public String id() {
            return "loaded-pumps";
        }

        @Override
        public String title() {
            return "Loaded pumps";
        }

        @Override
        public Stock stock(Job job, boolean drawnOnly) {
            return DrawnStock.of(job.project().model(Cases.BASE), new SelectionCriteria(
                    job.inputs().amount(Input.WANTED_FLOW), List.of(), List.of()), drawn -> catalogue);
        }
    }

    public static void main(String[] arguments) throws IOException {
        Project project = ProjectFile.read(Files.readAllBytes(Path.of(arguments[0], "examples", "rising-main.volute")));
        project.getDuty().setProfile(ProfileKind.WATER_SUPPLY);
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : RUNS;
        List<Engine> steady = Stream.concat(STEADY.stream(), Stream.of(new LoadedPumps(catalogue()))).toList();
        System.out.println("checks,first_ms,median_ms,median_cpu_ms,answer");
        time("steady", project, new Engines(steady), runs);
        time("with surge", project, new Engines(Stream.concat(steady.stream(), SLOW.stream()).toList()), runs / 4);
    }

    /** Best flows from 25 to 400 m³/h, heads from 16 to 100 m and specific speeds, spread evenly by logarithm. */
    private static Catalogue catalogue() {
        Random random = new Random(1);
        List<CataloguePump> pumps = new ArrayList<>();
        while (pumps.size() < PUMPS) {
            double flow = between(random, 25, 400) / 3600;
            double head = between(random, 16, 100);
            double speed = between(random, 15, 60) * Math.pow(head, 0.75) / Math.sqrt(flow) / 60;
            pumps.add(new CataloguePump(GenericTypes.of(new GenericPump(flow, head, speed, 1), "no. " + pumps.size()),
                    "the benchmark", List.of()));
        }
        return new Catalogue(pumps, List.of());
    }

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** The median is that of the later half of the runs. Processor time is the whole process's. */
    private static void time(String task, Project project, Engines engines, int runs) {
        if (runs == 0) {
            return;
        }
        Study study = engines.find(Study.class, "design").orElseThrow();
        Inputs inputs = with(study, with(study, Inputs.NONE.with(Input.WANTED_FLOW, 0.04), "series", "pe100-sdr11"),
                "sizes", "160,180,200,225,250,280,315,355");
        double[] times = new double[runs];
        double[] cpuTimes = new double[runs];
        Result result = null;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Duration cpuStart = cpuTime();
            result = new Job(new ProjectSnapshot(project), Cases.BASE, inputs, engines, Progress.UNWATCHED).run(study);
            times[run] = (System.nanoTime() - start) / 1e6;
            cpuTimes[run] = cpuTime().minus(cpuStart).toMillis();
        }
        System.out.printf(Locale.ROOT, "%s,%.0f,%.0f,%.0f,\"%s %s\"%n", task, times[0], median(times),
                median(cpuTimes), ((Paragraph) result.blocks().get(0)).text(), result.notes().get(1));
    }

    private static Inputs with(Study study, Inputs inputs, String name, String text) {
        return InputText.read(inputs, study.inputs().stream().filter(input -> input.name().equals(name)).findFirst()
                .orElseThrow(), text, Optional.empty());
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static double median(double[] times) {
        double[] later = Arrays.stream(times).skip(times.length / 2).sorted().toArray();
        return later[later.length / 2];
    }
}
