package org.volute.templates;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.tank.WellBrief;
import org.volute.engine.tank.WellInputs;
import org.volute.engine.tank.WellSizing;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.SewageCriteria;
import org.volute.model.UnitChoice;
import org.volute.model.meta.Mains;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A sewage station with one size of main, whose air valves, pumps, well and motors the engines have sized. */
final class SewageDesign {

    /** The pumps are chosen for this much more, since the switch levels move a little once they are in. */
    private static final double FLOW_RESERVE = 1.02;
    /** Enough for one of them to keep the number of pumps that is drawn. */
    private static final int CANDIDATES = 6;
    private static final int MOST_SELECTIONS = 3;
    /** m. */
    private static final double SAME_LEVEL = 0.025;
    private static final String OPERATING_REGION = "operating-region";
    /** The checks that other pumps or another size of main can mend. */
    private static final List<String> OF_PUMPS_AND_SIZE = List.of("wanted-flow", "scour", "velocity", "npsh",
            "starting", OPERATING_REGION);
    /** Those that a stronger class of main can mend. */
    private static final List<String> OF_CLASS = List.of("pressure-rating", "surge", "collapse");

    private final Request request;
    private final Studies studies;
    private final SewageFigures figures;
    private final PipeSize size;
    private final double flow;
    private final SewageDraft drawn;
    private final Project project;
    private final WellSizing wellSizing;
    private CheckList checks;

    /**
     * Sizes all but the protection against surge.
     *
     * @param flow that the duty pumps deliver together in the state that needs most head
     * @throws Refusal if no pump suits
     */
    SewageDesign(Request request, SewageCriteria criteria, PipeSize size, double flow) {
        this.request = request;
        this.size = size;
        this.flow = flow;
        studies = new Studies(request);
        figures = new SewageFigures(request.inputs());
        drawn = new SewageDraft(request, size, flow);
        project = drawn.project();
        project.setSewageCriteria(EcoreUtil.copy(criteria));
        // Air valves and levels change the head, so a stand-in settles them before the pumps are selected.
        drawn.draft().choosePump(figures.dutyPumps(), 1);
        placeAirValves();
        sizeWell();
        selectForTheirOwnWell();
        placeAirValves();
        // The risers have followed the floor, which changes the flows once more.
        wellSizing = sizeWell();
        drawn.draft().chooseMotors();
        checks = request.steadyChecks(project);
    }

    private void placeAirValves() {
        studies.call("air").offersFor(project).stream().findFirst().ifPresent(all -> all.change().accept(project));
    }

    private WellSizing sizeWell() {
        Inputs rings = project.getUnits() == UnitChoice.US ? Inputs.NONE.with(WellInputs.SIZES, "feet") : Inputs.NONE;
        WellBrief brief = new WellBrief(rings).choosingDiameter().withDuty(figures.dutyPumps());
        WellSizing sizing = WellSizing.of(project,
                request.inputs().has(SewageFigures.FLOOR) ? brief : brief.choosingFloor());
        sizing.applyTo(project);
        drawn.fitRisers();
        return sizing;
    }

    /** Other pumps need another well. If that is deeper they have more to lift, and are selected again. */
    private void selectForTheirOwnWell() {
        double selectedAt = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_SELECTIONS && lowestSurface() < selectedAt - SAME_LEVEL; round++) {
            selectedAt = lowestSurface();
            selectPumps();
            sizeWell();
        }
    }

    private double lowestSurface() {
        return drawn.well().getElevation() + drawn.well().getLowestLevel();
    }

    /** The best that stay in their preferred region in every state, or else the best. */
    private void selectPumps() {
        List<ProjectOffer> suitable = studies.call("select").with("flow", FLOW_RESERVE * flow).with("adjust", "trim")
                .with("most-parallel", 1).with("most-series", 1).with("candidates", CANDIDATES).offersFor(project)
                .stream().filter(offer -> runningPumps(changedBy(offer)) == figures.dutyPumps()).toList();
        suitable.stream().filter(offer -> request.steadyChecks(changedBy(offer)).grade(OPERATING_REGION)
                .filter(grade -> grade.verdict().level() == Verdict.Level.MET).isPresent()).findFirst()
                .or(() -> suitable.stream().findFirst())
                .orElseThrow(() -> new NoSolutionException(Text.of("No pump suits {} when {} share it. Try one duty "
                        + "pump.", Quantity.FLOW.of(flow), figures.dutyPumps()))).change().accept(project);
        project.getPumpTypes().retainAll(List.of(pump().getType()));
    }

    private Project changedBy(ProjectOffer offer) {
        Project copy = EcoreUtil.copy(project);
        offer.change().accept(copy);
        return copy;
    }

    private static long runningPumps(Project in) {
        return in.getInstallation().getEquipment().stream().filter(each -> each instanceof Pump pump
                && pump.isRunning()).count();
    }

    /** Installs protection if it is needed, of the preferred kind if that works, and runs the slow checks too. */
    void protect() {
        Result search = searchProtection(request.inputs().choice(SewageFigures.PROTECTION));
        boolean noneWorks = search.findings().stream().anyMatch(finding -> finding.code().equals("no-protection"));
        List<ProjectOffer> working = Studies.offers(noneWorks ? searchProtection("any") : search);
        working.stream().filter(offer -> keepsMain(changedBy(offer))).findFirst()
                .or(() -> working.stream().findFirst()).ifPresent(offer -> offer.change().accept(project));
        drawn.numberAirValves();
        Job job = request.job(project);
        checks = CheckList.steady(Envelope.of(job), job).completed(job);
    }

    /** Where a power failure cannot be simulated, nothing is installed, and the surge check says why. */
    private Result searchProtection(String kind) {
        Studies.Call search = studies.call("surge").with("find", "protection").with("protection", kind);
        try {
            return search.on(project);
        } catch (NoSolutionException none) {
            return Result.builder("").findings(none.findings()).build();
        }
    }

    private boolean keepsMain(Project in) {
        return Mains.pipes(in.getInstallation()).anyMatch(pipe -> pipe.getName().equals(drawn.main().getName())
                && size.title().equals(pipe.getSize()));
    }

    /** How many checks fail that other pumps or another size could mend. */
    long misses() {
        boolean hasStandby = drawn.draft().pumps().size() > figures.dutyPumps();
        return failed(OF_PUMPS_AND_SIZE) + (hasStandby ? failed(List.of("firm-capacity")) : 0);
    }

    /** Whether the main's class bears all that has been checked so far. */
    boolean isStrongEnough() {
        // At the allowed starts, which are only a bound, fatigue is at worst marginal.
        return failed(OF_CLASS) == 0 && keepsMain(project)
                && checks.grade("fatigue").filter(grade -> grade.verdict().level() == Verdict.Level.MARGINAL).isEmpty();
    }

    private long failed(List<String> ids) {
        return ids.stream().flatMap(id -> checks.grade(id).stream())
                .filter(grade -> grade.verdict().level() == Verdict.Level.FAILED).count();
    }

    private Pump pump() {
        return drawn.draft().pumps().get(0);
    }

    DrawnStation station() {
        List<Text> choices = new ArrayList<>(
                new SewageChoices(drawn, SewageInflow.of(request.inputs()), flow, wellSizing).all());
        drawn.ofProfile().forEach(finding -> choices.add(finding.message()));
        return new DrawnStation(project, choices, checks);
    }
}
