package org.volute.air;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.volute.engine.Job;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.model.Project;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The mains of one case over its states, and what is wrong with their air valves. */
final class AirReview {

    static final String ID = "air";
    static final String TITLE = "Air valves";

    private static final int MOST_FINDINGS = 10;

    /** A finding, and the state that brings it about if one does. */
    private record Fault(Finding finding, Optional<OperatingState> state) {
    }

    private final List<OperatingState> states;
    private final List<AirPlan> plans;
    private final List<Fault> faults = new ArrayList<>();

    /** @param states those of one case, the drawn one first */
    private AirReview(List<OperatingState> states, List<AirPlan> plans) {
        this.states = states;
        this.plans = plans;
        plans.stream().flatMap(plan -> plan.sites().stream()).forEach(this::examine);
        faults.sort(Comparator.comparing((Fault fault) -> fault.finding().severity()).reversed());
    }

    /** Empty if the case has no state, or no main. */
    static Optional<AirReview> of(Envelope envelope, String caseName, Job job, Criteria criteria) {
        List<OperatingState> states = envelope.states().stream()
                .filter(each -> each.corner().caseName().equals(caseName)).toList();
        List<Main> mains = states.stream().filter(each -> each.state().station().links().stream()
                .anyMatch(link -> each.state().flow(link.name()) != 0)).findFirst()
                .or(() -> states.stream().findFirst()).map(each -> Main.in(each.state())).orElse(List.of());
        if (mains.isEmpty()) {
            return Optional.empty();
        }
        Project project = job.project().view(caseName);
        return Optional.of(new AirReview(states,
                mains.stream().map(main -> new AirPlan(main, states, project, criteria)).toList()));
    }

    List<AirPlan> plans() {
        return plans;
    }

    OperatingState firstState() {
        return states.get(0);
    }

    /** The end of a pipe without a profile goes by what is drawn there. */
    private static Text name(Main.Spot spot) {
        Link link = spot.step().link();
        Part.Pipe pipe = (Part.Pipe) link.part();
        if (pipe.profile().isEmpty() && (spot.chainage() <= 0 || spot.chainage() >= pipe.length())) {
            return Text.plain(spot.chainage() <= 0 ? link.from() : link.to());
        }
        return Text.of("{} at {}", link.name(), Quantity.LENGTH.of(spot.chainage()));
    }

    private void examine(AirPlan.Site site) {
        Main.Spot spot = site.place().spot();
        Subject subject = spot.step().link().subject();
        if (site.valve().isPresent()) {
            examineSize(site, site.valve().get(), subject);
        } else if (site.trap().isPresent() && site.place().reason().kind == Place.Kind.COMBINATION) {
            AirPlan.Fall fall = site.trap().get();
            boolean summit = site.place().reason() == Place.Reason.HIGH_POINT;
            faults.add(new Fault(new Finding(summit ? Severity.ERROR : Severity.WARNING, "air-pocket", subject, Text.of(
                    "{} has no air valve, and air gathers there: it takes {} to carry it down the fall behind, and "
                    + "the flow has {}. A pocket costs about the height that it spans, here up to {}. Install a valve.",
                    name(spot), Quantity.VELOCITY.of(fall.clearing()), Quantity.VELOCITY.of(fall.velocity()),
                    Quantity.HEAD.of(spot.elevation() - fall.bottom().elevation()))), Optional.of(fall.state())));
        } else if (site.place().reason() == Place.Reason.HIGH_POINT) {
            add(Finding.warning("no-air-valve", subject, Text.of("{} is a high point without an air valve, so the main "
                    + "cannot be filled or drained there. Install one.", name(spot))));
        }
    }

    private void examineSize(AirPlan.Site site, AirPlan.Installed valve, Subject subject) {
        Orifices has = valve.orifices();
        Orifices needs = site.needed();
        if (has.inlet() < needs.inlet()) {
            add(new Finding(site.place().reason() == Place.Reason.HIGH_POINT ? Severity.ERROR : Severity.WARNING,
                    "air-valve-size", subject, Text.of("{} lets air in by {}, and needs {} to keep the vacuum within "
                            + "its limit when the main drains. Choose a larger one.", valve.name(),
                            Quantity.DIAMETER.of(has.inlet()), Quantity.DIAMETER.of(needs.inlet()))));
        }
        if (has.outlet() < needs.outlet()) {
            add(Finding.warning("air-valve-size", subject, Text.of("{} lets air out by {}, and needs {} while the main "
                    + "is filled. Choose a larger outlet, or fill more slowly.", valve.name(),
                    Quantity.DIAMETER.of(has.outlet()), Quantity.DIAMETER.of(needs.outlet()))));
        }
        if (has.release() < needs.release()) {
            add(Finding.warning("air-valve-size", subject, (has.release() == 0
                    ? Text.of("{} has no release orifice.", valve.name())
                    : Text.of("The release orifice of {} has {}.", valve.name(), Quantity.DIAMETER.of(has.release())))
                    .then(Text.of("It needs one of {} to let air out in service.",
                            Quantity.DIAMETER.of(needs.release())))));
        }
        if (site.pressure() < AirPlan.SEALING_PRESSURE) {
            add(Finding.info("air-valve-seat", subject, Text.estimate("The pressure at {} falls below the {} that a "
                    + "common seat needs to seal. Choose one for low pressure, and let it drain.", valve.name(),
                    Quantity.PRESSURE.of(AirPlan.SEALING_PRESSURE))));
        }
    }

    private void add(Finding finding) {
        faults.add(new Fault(finding, Optional.empty()));
    }

    /** The gravest; each that holds only in some state says which. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(faults.stream().limit(MOST_FINDINGS).map(fault -> fault.state()
                .orElse(firstState()).corner().naming(fault.finding())).toList());
        if (faults.size() > MOST_FINDINGS) {
            Finding next = faults.get(MOST_FINDINGS).finding();
            findings.add(new Finding(next.severity(), next.code(), Subject.PROJECT, Text.plural(
                    faults.size() - MOST_FINDINGS, "There is one more finding on air; the study's table shows it.",
                    "There are {#} more findings on air; the study's table shows them.")));
        }
        return findings;
    }

    Grade grade() {
        List<String> summits = plans.stream().flatMap(plan -> plan.sites().stream())
                .filter(site -> site.place().reason() == Place.Reason.HIGH_POINT)
                .flatMap(site -> site.valve().stream()).map(AirPlan.Installed::name).toList();
        Verdict verdict = Verdict.of(TITLE, faults.stream().map(Fault::finding).toList(), summits.isEmpty()
                ? Text.of("The main has no high point, and no fall in which air gathers.")
                : Text.of("Each high point has an air valve that is large enough: {}.", Wording.list(summits)));
        OperatingState governing = faults.stream().findFirst().flatMap(Fault::state).orElse(firstState());
        return new Grade(verdict.withId(ID), Optional.of(governing.corner()),
                findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList());
    }
}
