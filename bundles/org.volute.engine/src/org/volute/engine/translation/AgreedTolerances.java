package org.volute.engine.translation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpModel;
import org.volute.model.AcceptanceGrade;
import org.volute.model.Duty;
import org.volute.model.Project;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Media;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.StandardGrade;
import org.volute.physics.acceptance.Tolerance;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The acceptance grade of a project. */
public final class AgreedTolerances {

    /** What a duty may say in place of its grade's own tolerances. */
    public static final List<EAttribute> TYPED = List.of(Literals.DUTY__FLOW_BELOW, Literals.DUTY__FLOW_ABOVE,
            Literals.DUTY__HEAD_BELOW, Literals.DUTY__HEAD_ABOVE, Literals.DUTY__POWER_ABOVE,
            Literals.DUTY__EFFICIENCY_BELOW);

    private AgreedTolerances() {
    }

    /** Empty if the project has chosen none, or moves a gas. */
    public static Optional<Acceptance> of(Project project) {
        Duty duty = project.getDuty();
        if (duty.getAcceptanceGrade() == AcceptanceGrade.NONE || Media.isGas(project)) {
            return Optional.empty();
        }
        Map<Tolerance, Double> agreed = new EnumMap<>(Tolerance.class);
        for (Tolerance tolerance : Tolerance.values()) {
            Optional.ofNullable(typed(duty, tolerance)).ifPresent(share -> agreed.put(tolerance, share));
        }
        return Optional.of(new Acceptance(StandardGrade.valueOf(duty.getAcceptanceGrade().name()),
                duty.isSmallPumpTolerances(), agreed));
    }

    private static Double typed(Duty duty, Tolerance tolerance) {
        return switch (tolerance) {
            case FLOW_BELOW -> duty.getFlowBelow();
            case FLOW_ABOVE -> duty.getFlowAbove();
            case HEAD_BELOW -> duty.getHeadBelow();
            case HEAD_ABOVE -> duty.getHeadAbove();
            case POWER_ABOVE -> duty.getPowerAbove();
            case EFFICIENCY_BELOW -> duty.getEfficiencyBelow();
        };
    }

    /** What the checks allow for: a sentence for each model of pump among the links, which must be as quoted. */
    public static List<Text> notes(Acceptance acceptance, List<Link> links) {
        return links.stream().map(Link::part).filter(part -> part instanceof Part.Pump pump && !pump.isDisplacement())
                .map(pump -> note(acceptance, ((Part.Pump) pump).model())).distinct().toList();
    }

    private static Text note(Acceptance acceptance, PumpModel pump) {
        double power = Acceptance.power(pump.curves());
        Text note = acceptance.isWidened(power)
                ? Text.of("{} is also checked at both edges of its tolerance, which below {} is wider than that of "
                        + "grade {}: {}.", pump.name(), Quantity.POWER.of(Acceptance.SMALL_PUMP),
                        acceptance.grade().label(), acceptance.band(power))
                : Text.of("{} is also checked at both edges of acceptance grade {}: {}.", pump.name(),
                        acceptance.grade().label(), acceptance.band(power));
        return note.kind() != Text.Kind.ESTIMATE ? note : note.then(Text.of("An estimated tolerance is from memory: "
                + "hold it against ISO 9906, and type it under Tolerances."));
    }
}
