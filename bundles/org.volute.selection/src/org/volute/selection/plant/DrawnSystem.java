package org.volute.selection.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.ToleranceEdge;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Motor;
import org.volute.engine.station.Station;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.selection.search.Arrangement;
import org.volute.selection.search.RequiredDuty;
import org.volute.selection.search.SystemLine;
import org.volute.selection.search.Valuation;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * The drawing in all its operating states. Pumps are sized for the one that needs the most head, of those in which as
 * many pumps run as are drawn. Each arrangement is drawn and measured, so its branches' losses are its own.
 */
public final class DrawnSystem implements Plant {

    private static final int FLOW_CLASSES = 8;

    private final Project project;
    private final Job job;
    private final double flow;
    private final ReplacedPumps slots;
    private final List<RequiredDuty> needs = new ArrayList<>();
    private final Result.Builder basis = Result.builder("Drawn system");

    /**
     * Measures the drawing.
     *
     * @param presentCaseOnly whether to size for the job's case, and merely check the others
     * @throws Refusal if it is unfinished, or needs no pump
     */
    public DrawnSystem(Job job, SelectionCriteria wishes, boolean presentCaseOnly) {
        this.project = job.project().model(Cases.BASE);
        this.job = job;
        this.flow = wishes.flow();
        this.slots = ReplacedPumps.of(project, wishes.pumps(), flow);
        Map<Arrangement, List<SystemLine>> lines = new LinkedHashMap<>();
        slots.arrangements(wishes.arrangements()).forEach(each -> lines.put(each, lines(each)));
        Project inCase = job.project().view(job.caseName());
        boolean emptiesWell = inCase.getSewage() != null || job.project().profile(job.caseName()).isEmpty()
                && SteadyYear.wells(inCase).anyMatch(well -> well.getInflow() > 0);
        DutyProfile year = job.project().profile(job.caseName()).orElseGet(() -> SteadyYear.of(inCase, flow));
        List<DutyProfile.Period> periods = emptiesWell ? List.of() : periods();
        Valuation valuation = Valuation.of(inCase.getEconomics(), periods.isEmpty() ? year.volume() : periods.stream()
                .mapToDouble(period -> Math.min(flow, period.flow()) * period.duration()).sum(),
                Optional.of(Corner.drawn(job.caseName())).filter(drawn -> emptiesWell));
        if (periods.isEmpty()) {
            basis.note(Plant.yearNote(year).then(emptiesWell ? Text.of("The pumps start and stop, so each candidate "
                    + "pumps that volume at its own flow, with the levels as drawn.") : Text.EMPTY));
        }
        Station station = trial(Choice.standIn(flow, slots.drawn())).project().station(job.caseName());
        Motor drawn = station.pump(slots.duty().get(0)).motor();
        Motor motor = new Motor(OptionalDouble.empty(), drawn.efficiency(), drawn.driveEfficiency(), drawn.sizes());
        List<SystemLine> present = lines.values().stream().map(each -> each.get(0)).toList();
        lines.forEach((arrangement, cases) -> {
            SystemLine design = presentCaseOnly ? cases.get(0) : needingMostHead(cases);
            needs.add(new RequiredDuty(arrangement, slots.distance(arrangement), flow, false, design,
                    cases.stream().filter(line -> line != design).toList(),
                    periods.stream().map(period -> load(period, cases.get(0), present)).toList(), motor, valuation));
        });
        if (needs.get(0).pumpHead() <= 0) {
            throw new NoSolutionException(Text.of("{} needs no pump: it runs by itself, with {} to spare.",
                    Quantity.FLOW.of(flow), Quantity.HEAD.of(-needs.get(0).design().head().applyAsDouble(flow))));
        }
        needs.removeIf(need -> need.pumpHead() <= 0);
        station.control().ifPresent(control -> basis.note(
                Text.of("The control {} is left out: the pumps are chosen to give the flow without it.",
                        control.name())));
    }

    /** The job's case as it is drawn comes first. Another case that cannot be measured is left out, with a finding. */
    private List<SystemLine> lines(Arrangement arrangement) {
        TrialInstallation trial = trial(Choice.standIn(flow, arrangement));
        List<SystemLine> lines = new ArrayList<>(lines(trial, job.caseName()));
        if (lines.isEmpty()) {
            throw new BadInputException(Text.of("{} does not run in the case '{}'.", Wording.list(slots.duty()),
                    job.caseName()));
        }
        for (String name : job.project().caseNames()) {
            job.progress().report(0);
            try {
                if (!name.equals(job.caseName())) {
                    lines.addAll(lines(trial, name));
                }
            } catch (Refusal refusal) {
                if (arrangement.equals(slots.drawn())) {
                    basis.finding(Finding.warning("case-left-out", Subject.other(name),
                            Text.of("The case '{}' had no say in the choice. {}", name, refusal.text())));
                }
            }
        }
        return lines;
    }

    private List<SystemLine> lines(TrialInstallation trial, String caseName) {
        SystemSurvey survey = new SystemSurvey(trial, flow);
        return survey.line(Corner.drawn(caseName)).stream()
                .flatMap(drawn -> Stream.concat(Stream.of(drawn), survey.governing(drawn).stream())).toList();
    }

    private SystemLine needingMostHead(List<SystemLine> cases) {
        return cases.stream().filter(line -> line.running().equals(cases.get(0).running()))
                .max(Comparator.<SystemLine, Boolean>comparing(line -> line.corner().isAt(ToleranceEdge.Side.LOW))
                        .thenComparingDouble(line -> line.head().applyAsDouble(flow))).orElseThrow();
    }

    private List<DutyProfile.Period> periods() {
        Optional<DutyProfile> profile = job.project().profile(job.caseName());
        profile.ifPresent(year -> basis.note(Text.of("Energy is that of a year in the case '{}', where the duty "
                + "profile is {}. Each flow is met by the {pumps} that draw least: slowed if they have drives, and "
                + "otherwise throttled, with a minimum-flow line.", job.caseName(), year.origin())));
        profile.filter(year -> year.peakFlow() > flow * (1 + 1e-6)).ifPresent(year -> basis.finding(Finding.warning(
                "profile-above-flow", Subject.PROJECT, Text.of("The duty profile goes up to {}, but the pumps are "
                        + "chosen for {}, and the hours above are counted at that. Choose for the greater flow.",
                        Quantity.FLOW.of(year.peakFlow()), Quantity.FLOW.of(flow)))));
        if (profile.isPresent() && project.getDuty().getPressure() != null) {
            basis.note(Text.assumption("The energy follows the system's curve, not the duty's pressure target."));
        }
        return profile.map(year -> year.classes(FLOW_CLASSES)).orElse(List.of());
    }

    /** With fewer rows running, the line is that of the arrangement with so many, where it was measured. */
    private RequiredDuty.Load load(DutyProfile.Period period, SystemLine own, List<SystemLine> present) {
        double wanted = Math.min(flow, period.flow());
        int series = own.running().series();
        return new RequiredDuty.Load(wanted, period.duration(), IntStream.rangeClosed(1, own.running().parallel())
                .mapToObj(rows -> Stream.concat(Stream.of(own), present.stream())
                        .filter(line -> line.running().equals(new Arrangement(rows, series))).findFirst().orElse(own)
                        .head().applyAsDouble(wanted) / series).toList());
    }

    @Override
    public List<RequiredDuty> needs() {
        return List.copyOf(needs);
    }

    @Override
    public TrialInstallation trial(Choice choice) {
        Project copy = EcoreUtil.copy(project);
        return new TrialInstallation(copy, slots.install(copy, choice));
    }

    @Override
    public ProjectOffer offer(Choice choice) {
        return slots.offer(project, choice);
    }

    @Override
    public Result basis() {
        return basis.build();
    }
}
