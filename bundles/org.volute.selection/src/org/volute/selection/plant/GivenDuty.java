package org.volute.selection.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.envelope.Corner;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Motor;
import org.volute.engine.translation.Refitting;
import org.volute.model.Equipment;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.selection.search.Arrangement;
import org.volute.selection.search.RequiredDuty;
import org.volute.selection.search.SystemLine;
import org.volute.selection.search.Valuation;
import org.volute.units.Text;

/** A flow and a head. A choice is tried in a loop that loses just that head, on the project's liquid. */
public final class GivenDuty implements Plant {

    private final Project project;
    private final Project bare;
    private final double flow;
    private final double head;
    private final List<RequiredDuty> needs;
    private final Optional<ReplacedPumps> slots;
    private final Result.Builder basis = Result.builder("Duty point");

    /** The NPSH available, m, may be unknown; then no pump is rejected for it. */
    public GivenDuty(Job job, SelectionCriteria wishes, double head, OptionalDouble npshAvailable) {
        this.project = job.project().model(Cases.BASE);
        this.flow = wishes.flow();
        this.head = head;
        Project inCase = job.project().model(job.caseName());
        bare = Projects.empty();
        bare.setFluid(inCase.getFluid());
        bare.setSite(inCase.getSite());
        bare.setOptions(inCase.getOptions());
        slots = slots(wishes);
        Conditions conditions = job.project().conditions(job.caseName());
        OptionalDouble none = OptionalDouble.empty();
        Motor motor = new Motor(none, none, none, Motor.Sizes.valueOf(bare.getOptions().getMotorSizes().name()));
        DutyProfile year = SteadyYear.of(project, flow);
        Valuation valuation = Valuation.of(project.getEconomics(), year.volume(), Optional.empty());
        basis.note(Plant.yearNote(year));
        needs = slots.map(drawn -> drawn.arrangements(wishes.arrangements())).orElse(wishes.arrangements()).stream()
                .map(each -> new RequiredDuty(each, slots.map(drawn -> drawn.distance(each)).orElse(each.pumps() - 1),
                        flow,
                        true, new SystemLine(Corner.drawn(Cases.BASE), each, conditions, any -> head,
                                any -> npshAvailable.orElse(Double.NaN)), List.of(), List.of(), motor, valuation))
                .toList();
        if (npshAvailable.isEmpty()) {
            basis.finding(Finding.info("npsh-not-checked", Subject.PROJECT, Text.of("No pump was rejected for its "
                    + "NPSH. Give the NPSH available, or choose against a drawn system.")));
        }
        if (!job.project().isEmpty()) {
            basis.note(Text.of("A head is given, so the figures are for that duty point: the drawing, its cases and "
                    + "the duty profile are not looked at. Leave the head empty to choose against them."));
        }
    }

    /** A duty point needs no drawing, so one that is unfinished is no fault. */
    private Optional<ReplacedPumps> slots(SelectionCriteria wishes) {
        try {
            return Optional.of(ReplacedPumps.of(project, wishes.pumps(), flow));
        } catch (Refusal unfinished) {
            return Optional.empty();
        }
    }

    @Override
    public List<RequiredDuty> needs() {
        return needs;
    }

    @Override
    public TrialInstallation trial(Choice choice) {
        Project copy = EcoreUtil.copy(bare);
        return new TrialInstallation(copy, draw(copy, choice));
    }

    @Override
    public ProjectOffer offer(Choice choice) {
        Text name = choice.title();
        if (project.getInstallation().getEquipment().isEmpty()) {
            return new ProjectOffer(Text.of("Draw a station with {}", name), target -> {
                if (!target.getInstallation().getEquipment().isEmpty()) {
                    throw new BadInputException(Text.of("The drawing is no longer empty. Run the study again."));
                }
                draw(target, choice);
            });
        }
        return slots.map(drawn -> drawn.offer(project, choice)).orElseGet(() -> new ProjectOffer(
                Text.of("Add the curves of {}", name), target -> choice.giveTo(target,
                        new Refitting(target).pumps().stream().filter(pump -> pump.getType() == null).toList())));
    }

    @Override
    public Result basis() {
        return basis.build();
    }

    /** The pumps between two tanks at their own level, with a component that stands for the whole system. */
    private List<Pump> draw(Project empty, Choice choice) {
        Assembly assembly = new Assembly(empty);
        Arrangement arrangement = choice.arrangement();
        Tank supply = assembly.tank("Supply", 0, 0);
        Equipment header = arrangement.parallel() > 1 ? assembly.junction("Header", 0) : null;
        List<Pump> pumps = new ArrayList<>();
        Equipment last = supply;
        for (int n = 0; n < arrangement.pumps(); n++) {
            Pump pump = assembly.add(VoluteFactory.eINSTANCE.createPump(), "P" + (n + 1), 0);
            assembly.join(n % arrangement.series() == 0 ? supply : last, pump);
            last = pump;
            if (header != null && (n + 1) % arrangement.series() == 0) {
                assembly.join(pump, header);
                last = header;
            }
            pumps.add(pump);
        }
        if (choice.surplus() > 0) {
            Equipment throttling = assembly.apparatus("Throttling", 0, choice.surplus(), flow);
            assembly.join(last, throttling);
            last = throttling;
        }
        Equipment system = assembly.apparatus("System", 0, head, flow);
        system.setDescription("Stands for the duty point. Replace it with the real pipes and levels.");
        assembly.join(last, system, assembly.tank("Delivery", 0, 0));
        choice.giveTo(empty, pumps);
        return pumps;
    }
}
