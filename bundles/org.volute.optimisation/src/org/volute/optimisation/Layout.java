package org.volute.optimisation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.ControlTask;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Progress;
import org.volute.engine.Refusal;
import org.volute.engine.Snapshot;
import org.volute.engine.bill.BillOfQuantities;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.duty.Prices;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Motor;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.model.FlowControl;
import org.volute.model.PriceItem;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.physics.library.PipeSize;
import org.volute.units.Text;

/** One size of the pipes with one number of duty pumps. Until it is opened, no pump is sized for it. */
final class Layout implements Branch {

    private static final PriceItem[] MACHINERY = {PriceItem.PUMP_SET, PriceItem.PUMP, PriceItem.MOTOR,
        PriceItem.DRIVE, PriceItem.FLYWHEEL};

    private final Brief brief;
    private final int index;
    private final Optional<PipeSize> size;
    private final int rows;
    private final PumpSupply.Placement placement;
    private final Station station;
    private final PumpGroup pumps;
    private final EnergyFloor energy;
    private final double pipework;
    private final double floor;
    private final List<Fault> sureFaults;
    private List<Fit> fits;
    private Text noFit = Text.EMPTY;

    /**
     * Draws it with stand-ins for the pumps.
     *
     * @param anyEnvelope the bill takes one to size motors by, which are not counted here
     * @throws Refusal if the system cannot take the year's flows
     */
    Layout(Brief brief, int index, Optional<PipeSize> size, int rows, Function<Job, Envelope> anyEnvelope) {
        this.brief = brief;
        this.index = index;
        this.size = size;
        this.rows = rows;
        Job job = brief.job();
        Project laid = job.project().model(Cases.BASE);
        layPipes(laid);
        placement = brief.stock().place(brief.on(laid), rows);
        Snapshot standIn = placement.standIn();
        station = standIn.station(job.caseName());
        pumps = PumpGroup.of(station, placement.duty());
        energy = new EnergyFloor(brief.year(), station, pumps);
        BillOfQuantities bill = BillOfQuantities.of(standIn.view(job.caseName()), anyEnvelope.apply(new Job(standIn,
                job.caseName(), job.inputs(), job.engines(), Progress.UNWATCHED)), job.engines());
        Prices prices = brief.year().prices();
        pipework = bill.lifeCycle(prices, 0).total()
                - LifeCycleCost.withUsualUpkeep(prices, bill.total(MACHINERY).amount(), 0).total();
        floor = pipework + energy.atEfficiency(brief.stock().bestEfficiency());
        sureFaults = Foresight.ofPipes(new SystemCurve(station, pumps).state(brief.year().flow()), brief.pipes());
    }

    /** Also stores the duty, and switches off the pumps' control. */
    void layPipes(Project project) {
        brief.year().storeIn(project);
        size.ifPresent(chosen -> brief.pipeSupply().lay(project, brief.pipes(), chosen, brief.job().caseName()));
        controlsIn(project).forEach(control -> control.setEnabled(false));
    }

    /** Those that act on the pumps which are replaced. */
    Stream<FlowControl> controlsIn(Project project) {
        return project.getInstallation().getControls().stream().filter(control -> control.getPumps().isEmpty()
                || control.getPumps().stream().anyMatch(pump -> brief.stock().drawnDuty().contains(pump.getName())));
    }

    /** Sizes the pumps for it, once. They are by rising floor. */
    synchronized List<Fit> open() {
        if (fits == null) {
            try {
                fits = sized(placement.fits());
            } catch (Refusal refusal) {
                fits = List.of();
                noFit = refusal.text();
            }
        }
        return fits;
    }

    synchronized boolean isOpen() {
        return fits != null;
    }

    private List<Fit> sized(PumpSupply.Fits sized) {
        Job job = brief.job();
        double flow = brief.year().flow();
        ControlTask task = new Circumstances(job.engines(), Inputs.NONE, flow, Optional.empty(),
                pumps.names().stream().collect(Collectors.toMap(name -> name, name -> 1.0))).task(station, pumps, flow);
        List<Control> controls = brief.methods().stream()
                .flatMap(method -> Control.of(method, task, brief.isSewage()).stream()).toList();
        if (controls.isEmpty()) {
            throw new NoSolutionException(Text.of("None of the methods of control applies."));
        }
        noFit = sized.nearestMiss().orElse(Text.EMPTY);
        Foresight foresight = new Foresight(this, sized.demands());
        return IntStream.range(0, sized.pumps().size()).filter(i -> foresight.needsAll(sized.pumps().get(i)))
                .mapToObj(i -> new Fit(this, i, sized.pumps().get(i), controls, foresight)).sorted(ORDER).toList();
    }

    /** Why it has no designs, if it is open and has none. */
    synchronized Text noFit() {
        return noFit;
    }

    Brief brief() {
        return brief;
    }

    /** Empty where the pipes stay as drawn. */
    Optional<PipeSize> size() {
        return size;
    }

    /** Of the pipes that are sized, or else of the longest, m; NaN if there is none. */
    double bore() {
        return size.map(PipeSize::bore).or(() -> station.links().stream().map(Link::part)
                .filter(Part.Pipe.class::isInstance).map(Part.Pipe.class::cast)
                .max(Comparator.comparingDouble(Part.Pipe::length)).map(pipe -> pipe.duct().hydraulicDiameter()))
                .orElse(Double.NaN);
    }

    /** m; the same for all classes of a size. */
    double outerDiameter() {
        return size.map(PipeSize::outerDiameter).orElse(0.0);
    }

    int rows() {
        return rows;
    }

    PumpSupply.Placement placement() {
        return placement;
    }

    /** The motor of a duty pump, before its size is chosen. */
    Motor motor() {
        return station.pump(placement.duty().get(0)).motor();
    }

    Conditions conditions() {
        return station.conditions();
    }

    EnergyFloor energy() {
        return energy;
    }

    /** The life-cycle cost of all that is drawn but pumps and their control. */
    double pipework() {
        return pipework;
    }

    @Override
    public double floor() {
        return floor;
    }

    @Override
    public Layout layout() {
        return this;
    }

    @Override
    public long index() {
        return -1;
    }

    /** Its place among the layouts. */
    int number() {
        return index;
    }

    @Override
    public List<Fault> sureFaults() {
        return sureFaults;
    }
}
