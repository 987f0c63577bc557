package org.volute.engine.translation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.PressureTarget;
import org.volute.engine.result.Chart;
import org.volute.model.Duty;
import org.volute.model.DutyPoint;
import org.volute.model.FlowLog;
import org.volute.model.PressureRise;
import org.volute.model.ProfileKind;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Turns a project's duty into a {@link DutyProfile}. */
public final class Profiles {

    private static final double HOUR = 3600;
    private static final int DRAWN_CLASSES = 100;
    /** Shares of the peak flow from midnight on: a low night, and peaks in the morning and the evening. */
    private static final double[] WATER_SUPPLY = {0.3, 0.25, 0.25, 0.25, 0.3, 0.45, 0.8, 1, 0.95, 0.8, 0.7, 0.7, 0.75,
        0.7, 0.65, 0.65, 0.7, 0.8, 0.95, 0.95, 0.85, 0.7, 0.55, 0.4};
    /** Pairs of a share of the peak flow and a share of the time. */
    private static final Map<ProfileKind, double[][]> CLASSES = Map.of(
            ProfileKind.STEADY, new double[][] {{1, 1}},
            ProfileKind.PROCESS, new double[][] {{1, 0.2}, {0.9, 0.35}, {0.8, 0.3}, {0.7, 0.15}},
            ProfileKind.COOLING, new double[][] {{1, 0.05}, {0.75, 0.4}, {0.5, 0.45}, {0.25, 0.1}},
            ProfileKind.HEATING, new double[][] {{1, 0.06}, {0.75, 0.15}, {0.5, 0.35}, {0.25, 0.44}});

    private Profiles() {
    }

    /**
     * The profile that the duty chooses, if any.
     *
     * @throws BadInputException if that lacks its figures
     */
    public static Optional<DutyProfile> of(Duty duty) {
        if (duty.getProfile() == ProfileKind.NONE) {
            return Optional.empty();
        }
        DutyProfile profile = switch (duty.getProfile()) {
            case TABLE -> new DutyProfile(Text.of("a table of flows and hours"), duty.getPoints().stream()
                    .map(point -> new DutyProfile.Period(flow(point, duty), point.getDuration())).toList());
            case LOG -> log(duty.getLog());
            default -> shape(duty);
        };
        if (profile.peakFlow() <= 0) {
            throw new BadInputException(Text.of("The duty profile has no flow with any hours. Give at least one, in "
                    + "the window under Project, Duty."));
        }
        return Optional.of(profile);
    }

    /** The profile's flows by how long each is reached or exceeded. */
    public static Chart durationCurve(DutyProfile profile) {
        List<Chart.Point> steps = new ArrayList<>();
        double time = profile.operatingTime();
        for (DutyProfile.Period period : profile.classes(DRAWN_CLASSES)) {
            steps.add(0, new Chart.Point(time, period.flow()));
            time = Math.max(0, time - period.duration());
            steps.add(0, new Chart.Point(time, period.flow()));
        }
        return Chart.of("How long each flow is reached or exceeded",
                new Chart.Axis("Time a year", Quantity.DURATION, true), new Chart.Axis("Flow", Quantity.FLOW, true),
                List.of(new Chart.Series("Duty profile", Chart.Style.SOLID, steps)));
    }

    /** The flow that 100 % of the duty's profile stands for, m³/s. */
    public static Optional<Double> peak(Duty duty) {
        return Optional.ofNullable(duty.getPeakFlow()).or(() -> Optional.ofNullable(duty.getFlow()));
    }

    private static double flow(DutyPoint point, Duty duty) {
        if (point.getShare() == null) {
            return point.getFlow();
        } else if (point.getFlow() > 0) {
            throw new BadInputException(Text.of("Row {} of the duty profile has both a flow and a share of the peak. "
                    + "Keep one of them.", duty.getPoints().indexOf(point) + 1));
        }
        return point.getShare() * peak(duty).orElseThrow(() -> new BadInputException(Text.of("The duty profile has "
                + "shares of the peak flow, and no flow for them to be shares of. Give the peak or the wanted flow.")));
    }

    private static DutyProfile shape(Duty duty) {
        double peak = peak(duty).orElseThrow(() -> new BadInputException(Text.of("A typical duty profile needs the "
                + "flow that its peak stands for. Give the wanted flow.")));
        double time = Objects.requireNonNullElse(duty.getOperatingTime(), DutyProfile.YEAR);
        int hours = 7 * WATER_SUPPLY.length;
        Stream<DutyProfile.Period> periods = duty.getProfile() == ProfileKind.WATER_SUPPLY
                ? IntStream.range(0, hours).mapToObj(hour -> new DutyProfile.Period(
                        peak * WATER_SUPPLY[hour % WATER_SUPPLY.length], time / hours,
                        Optional.of(new DutyProfile.Clock(hour * HOUR, (hour + 1) * HOUR))))
                : Stream.of(CLASSES.get(duty.getProfile()))
                        .map(shares -> new DutyProfile.Period(peak * shares[0], time * shares[1]));
        return new DutyProfile(Text.assumption("the assumed shape '{}' with a peak of {}",
                Labels.of(VolutePackage.Literals.PROFILE_KIND.getEEnumLiteral(duty.getProfile().getValue())),
                Quantity.FLOW.of(peak)), periods.toList());
    }

    private static DutyProfile log(FlowLog log) {
        if (log == null) {
            throw new BadInputException(Text.of("The duty profile is set to a flow log, but none is stored. Read "
                    + "one from a file, or choose another profile."));
        }
        double[] times = log.getTimes().stream().mapToDouble(Double::doubleValue).toArray();
        double[] held = held(log, times);
        double covered = Arrays.stream(held).sum();
        double gaps = times[times.length - 1] + held[times.length - 1] - times[0] - covered;
        return new DutyProfile(Text.of("the flow log {} with {} readings over {}{}{}",
                Objects.requireNonNullElse(log.getOrigin(), "of the project"), times.length,
                Quantity.DURATION.of(covered), gaps < 1 ? Text.EMPTY
                        : Text.of(", not counting gaps of {}", Quantity.DURATION.of(gaps)),
                Math.abs(covered - DutyProfile.YEAR) < 1 ? "" : ", scaled to a year"),
                IntStream.range(0, times.length).filter(i -> held[i] > 0).mapToObj(i -> new DutyProfile.Period(
                        log.getFlows().get(i), held[i] * DutyProfile.YEAR / covered,
                        Optional.of(new DutyProfile.Clock(times[i], times[i] + held[i])))).toList());
    }

    /** How long each reading holds: until the next or a stated end, or else as the log suggests. */
    private static double[] held(FlowLog log, double[] times) {
        TreeSet<Double> ends = new TreeSet<>(log.getEnds());
        boolean whole = ends.isEmpty() ? times.length > 1 : times.length > 0 && ends.last() > times[times.length - 1];
        if (!whole || times.length != log.getFlows().size()
                || IntStream.range(1, times.length).anyMatch(i -> times[i] <= times[i - 1])) {
            throw new BadInputException(Text.of("A flow log needs two or more readings, each with a later time than "
                    + "the one before."));
        } else if (!ends.isEmpty()) {
            return IntStream.range(0, times.length).mapToDouble(i -> Math.min(ends.higher(times[i]),
                    i + 1 < times.length ? times[i + 1] : Double.MAX_VALUE) - times[i]).toArray();
        }
        LogSteps steps = LogSteps.of(times, log.getFlows().stream().mapToDouble(Double::doubleValue).toArray());
        return steps.held(steps.writing());
    }

    /**
     * The pressure that the duty asks to hold, if any.
     *
     * @param greatest the flow, m³/s, at which a rising pressure is full unless the duty says otherwise
     */
    public static Optional<PressureTarget> pressure(Duty duty, Optional<String> node, double greatest) {
        if (duty.getPressure() == null) {
            return Optional.empty();
        }
        return Optional.of(duty.getZeroFlowPressure() == null ? PressureTarget.constant(node, duty.getPressure())
                : new PressureTarget(node, duty.getZeroFlowPressure(), duty.getPressure(),
                        Objects.requireNonNullElse(duty.getFullFlow(), greatest),
                        duty.getRise() == PressureRise.SQUARE ? 2 : 1));
    }
}
