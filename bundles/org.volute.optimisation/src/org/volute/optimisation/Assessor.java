package org.volute.optimisation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Progress;
import org.volute.engine.Refusal;
import org.volute.engine.bill.BillOfQuantities;
import org.volute.engine.control.BestChoice;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.MethodPoint;
import org.volute.engine.energy.OnOff;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Judges one project as the checks, the year's energy and the bill of quantities do. */
final class Assessor {

    private final Brief brief;
    private final Project project;
    private final Job job;
    private final ControlMethod method;
    private final List<String> duty;

    /** The project has the method's control drawn, if that is one to draw. */
    Assessor(Brief brief, Project project, ControlMethod method, List<String> duty) {
        this.brief = brief;
        this.project = project;
        this.job = brief.on(project);
        this.method = method;
        this.duty = duty;
    }

    /** The candidate under the steady checks. */
    static Trial of(Candidate candidate) {
        return of(candidate, candidate::install).steady();
    }

    /** For the drawn project after a change that installs the candidate. */
    static Assessor of(Candidate candidate, Consumer<Project> change) {
        Brief brief = candidate.layout().brief();
        Project project = brief.job().project().model(Cases.BASE);
        change.accept(project);
        return new Assessor(brief, project, candidate.control().method(), candidate.layout().placement().duty());
    }

    Job job(Progress progress) {
        return new Job(job.project(), job.caseName(), job.inputs(), job.engines(), progress);
    }

    Trial steady() {
        return judged(UnaryOperator.identity());
    }

    /** With the slow checks too, such as surge. */
    Trial complete(Progress progress) {
        return judged(checks -> checks.completed(job(progress)));
    }

    private Trial judged(UnaryOperator<CheckList> completion) {
        try {
            Envelope envelope = Envelope.of(job);
            CheckList checks = completion.apply(CheckList.steady(envelope, job));
            List<Fault> faults = new ArrayList<>(Fault.in(checks, Verdict.Level.FAILED, Verdict.Level.MARGINAL));
            Optional<Trial.Figures> figures = Optional.empty();
            try {
                figures = Optional.of(figures(envelope));
            } catch (Refusal refusal) {
                faults.add(Fault.ofDuty(refusal.text()));
            }
            return new Trial(faults, Fault.in(checks, Verdict.Level.NOT_CHECKED), figures,
                    checks.grades().stream().map(grade -> grade.verdict().id()).collect(Collectors.toSet()));
        } catch (Refusal refusal) {
            return Trial.unfit(refusal.text());
        }
    }

    private Trial.Figures figures(Envelope envelope) {
        Station station = job.station();
        PumpGroup pumps = PumpGroup.of(station, duty);
        MotorSizing motors = MotorSizing.of(envelope);
        Map<String, Double> ratings = duty.stream().collect(Collectors.toMap(name -> name, name -> motors.rating(name)
                .orElseThrow(() -> new NoSolutionException(Text.of("The shaft power of {} is not known.", name)))));
        double flow = brief.year().flow();
        Circumstances circumstances = new Circumstances(job.engines(), StoredInputs.ofMethods(project).apply(method)
                .with(FittedMethod.MINIMUM_FLOW_LINE, true), flow, Optional.empty(), ratings);
        ControlTask greatest = circumstances.task(station, pumps, flow);
        AnnualResult year = new AnnualResult(Control.fitted(method, greatest, brief.isSewage()),
                wanted -> circumstances.task(station, pumps, wanted), brief.year().hours());
        List<Finding> remarks = vetted(year, ratings);
        BillOfQuantities bill = BillOfQuantities.of(job.project().view(job.caseName()), envelope, job.engines());
        boolean needsLine = year.trials().anyMatch(MethodPoint::lineIsOpen);
        Optional<Cost> ownPrice = priceOutsideList(greatest);
        Cost more = ownPrice.orElse(Cost.NONE).plus(needsLine ? brief.prices()
                .of(RoughPrice.of(greatest, RoughPrice.MINIMUM_FLOW_LINE)).orElseThrow() : Cost.NONE);
        LifeCycleCost billed = bill.lifeCycle(brief.year().prices(), year.energyCost());
        State state = job.engines().operate(station).state();
        PumpGroup running = PumpGroup.of(state.station(), duty.stream()
                .filter(name -> state.station().link(name).open()).toList());
        double head = running.head(state);
        return new Trial.Figures(new LifeCycleCost(billed.prices(), billed.investment() + more.amount(),
                billed.upkeep() + LifeCycleCost.USUAL_UPKEEP * more.amount(), billed.energyCost()),
                bill.total().plus(more).estimated(), bill.unpriced().stream().filter(name -> ownPrice.isEmpty()
                        || station.control().filter(control -> control.name().equals(name)).isEmpty()).toList(),
                year.inputEnergy(), station.control().isPresent() ? flow : running.flow(state), head,
                station.conditions().weight() * running.flow(state) * head / running.shaftPower(state),
                year.isEstimated(), Collections.max(ratings.values()), needsLine, remarks);
    }

    /** The warnings at the year's smaller flows. A year with an error, or that rests on a guess, is refused. */
    private List<Finding> vetted(AnnualResult year, Map<String, Double> ratings) {
        if (!year.covers()) {
            throw new NoSolutionException(year.reason());
        }
        for (MethodPoint point : year.trials().toList()) {
            objection(point, ratings).ifPresent(reason -> {
                throw new NoSolutionException(Text.of("When {} is wanted:", Quantity.FLOW.of(point.task().flow()))
                        .then(reason));
            });
        }
        List<Finding> findings = brief.year().varies() ? year.findings() : List.of();
        findings.stream().filter(finding -> finding.severity() == Severity.ERROR).findFirst().ifPresent(error -> {
            throw new NoSolutionException(error.message());
        });
        return findings.stream().filter(finding -> finding.severity() == Severity.WARNING).toList();
    }

    private static Optional<Text> objection(MethodPoint point, Map<String, Double> ratings) {
        if (point.sidePower() > 0) {
            return Optional.of(Text.of("The control delivers a side flow, which is no part of the duty."));
        }
        State state = point.reached().orElseThrow().state();
        for (String name : point.running()) {
            if (BestChoice.isAboveRatedSpeed(state.station().pump(name), point.task().station().pump(name))) {
                return Optional.of(Text.of("{} would have to turn faster than rated.", name));
            } else if (state.flow(name) > state.station().pump(name).lastFlow()) {
                return Optional.of(Text.of("{} would run beyond the end of its curve.", name));
            } else if (!(state.pump(name).shaftPower().orElse(Double.NaN) <= ratings.get(name))) {
                return Optional.of(Text.of("{} would overload its motor.", name));
            }
        }
        return point.questionForMaker();
    }

    /** Of a plug-in's method: what the user has given for it, or else its own rough price. */
    private Optional<Cost> priceOutsideList(ControlTask greatest) {
        if (method instanceof PricedMethod || method instanceof OnOff) {
            return Optional.empty();
        }
        return project.getEconomics().getCosts().stream()
                .filter(cost -> method.id().equals(cost.getMethod()) && cost.getInvestment() != null)
                .map(cost -> new Cost(cost.getInvestment(), false)).reduce((earlier, later) -> later)
                .or(() -> job.engines().ask(method, () -> method.roughInvestment(greatest))
                        .filter(OptionalDouble::isPresent)
                        .map(euros -> new Cost(euros.getAsDouble() * brief.year().prices().euro(), true)));
    }
}
