package org.volute.selection.plant;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.Snapshot;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.design.SizedPump;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.PumpModel;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.model.meta.Cases;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.search.Arrangement;
import org.volute.selection.search.Fitter;
import org.volute.selection.search.PumpSetup;
import org.volute.selection.search.Rejection;
import org.volute.selection.search.RequiredDuty;
import org.volute.selection.search.SystemLine;
import org.volute.units.Text;

/** One arrangement of pumps in one drawing, and the catalogue's pumps sized for it. */
final class DrawnPlacement implements PumpSupply.Placement {

    private final Job job;
    private final Catalogue catalogue;
    private final ReplacedPumps slots;
    private final Arrangement arrangement;
    private final double flow;
    private final List<String> pumps;
    private final List<String> duty;
    private final boolean correctsViscosity;

    DrawnPlacement(Job laid, Catalogue catalogue, ReplacedPumps slots, Arrangement arrangement, double flow) {
        this.catalogue = catalogue;
        this.slots = slots;
        this.arrangement = arrangement;
        this.flow = flow;
        Project project = laid.project().model(Cases.BASE);
        List<Pump> placed = slots.install(project, Choice.standIn(flow, arrangement));
        pumps = placed.stream().map(Pump::getName).toList();
        duty = placed.stream().filter(Pump::isRunning).map(Pump::getName).toList();
        correctsViscosity = project.getOptions().isViscosityCorrection();
        job = new Job(laid.project().withModel(project), laid.caseName(), laid.inputs(), laid.engines(),
                laid.progress());
    }

    @Override
    public Snapshot standIn() {
        return job.project();
    }

    @Override
    public List<String> duty() {
        return duty;
    }

    @Override
    public List<String> pumps() {
        return pumps;
    }

    @Override
    public PumpSupply.Fits fits() {
        RequiredDuty need = new DrawnSystem(job, new SelectionCriteria(flow, duty, List.of()), false).needs().get(0);
        Fitter fitter = new Fitter(need, correctsViscosity);
        List<Fitter.Outcome> outcomes = catalogue.pumps().stream().map(fitter::fit).toList();
        return new PumpSupply.Fits(
                Stream.concat(Stream.of(need.design()), need.others().stream()).map(DrawnPlacement::demand).toList(),
                outcomes.stream().flatMap(outcome -> outcome.setups().stream())
                        .<SizedPump>map(setup -> new Fitted(setup, fitter, slots, arrangement)).toList(),
                outcomes.stream().flatMap(outcome -> outcome.miss().stream())
                        .min(Comparator.comparingDouble(Rejection::distance))
                        .map(miss -> Text.of("The nearest is {}. {}", miss.pump().name(), miss.text())));
    }

    private static PumpSupply.Demand demand(SystemLine line) {
        Arrangement running = line.running();
        return new PumpSupply.Demand(line.corner(), running.parallel(), line.conditions(),
                pumpFlow -> line.head().applyAsDouble(pumpFlow * running.parallel()) / running.series());
    }

    private record Fitted(PumpSetup setup, Fitter fitter, ReplacedPumps slots, Arrangement arrangement)
            implements SizedPump {

        @Override
        public PumpModel model() {
            return setup.pump().model();
        }

        @Override
        public int stages() {
            return setup.stages();
        }

        @Override
        public double diameterRatio() {
            return setup.diameterRatio();
        }

        @Override
        public boolean needsDrive() {
            return setup.withDrive();
        }

        @Override
        public Sketch sketch(Conditions conditions) {
            return fitter.machine(setup, conditions);
        }

        @Override
        public Sketch sketch(PumpSupply.Demand state) {
            return fitter.machine(setup, state.corner());
        }

        @Override
        public double bestEfficiency() {
            return DrawnStock.bestEfficiency(setup.pump());
        }

        @Override
        public boolean hasCurvesFor(Varied varied) {
            return setup.pump().hasCurvesFor(varied);
        }

        @Override
        public PumpType type() {
            return setup.pump().type(stages(), diameterRatio());
        }

        @Override
        public List<Pump> install(Project project) {
            return slots.install(project, new Choice(type(), arrangement, 1, 0));
        }
    }
}
