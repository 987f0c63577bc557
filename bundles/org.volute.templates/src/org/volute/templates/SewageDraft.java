package org.volute.templates;

import static org.volute.model.FittingKind.BEND;
import static org.volute.model.FittingKind.EXIT;
import static org.volute.model.FittingKind.ROUNDED_ENTRANCE;
import static org.volute.model.FittingKind.TEE_BRANCH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.volute.engine.Inputs;
import org.volute.engine.result.Finding;
import org.volute.model.AirValve;
import org.volute.model.CheckValve;
import org.volute.model.CheckValveKind;
import org.volute.model.Junction;
import org.volute.model.Pipe;
import org.volute.model.ProfilePoint;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.Tank;
import org.volute.model.Valve;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Mains;
import org.volute.model.meta.Names;
import org.volute.physics.library.PipeSeries;
import org.volute.physics.library.PipeSize;

/** A sewage station as it is drawn for one size of main, before its pumps and its well are sized. */
final class SewageDraft {

    /** The station's own pipework is flanged, and its flanges set its rating, Pa. */
    private static final double FLANGE_RATING = 16e5;
    private static final Draft.Service SUCTION = new Draft.Service(PipeSeries.DUCTILE_IRON_C40, 1.5);
    private static final Draft.Service RISER = new Draft.Service(PipeSeries.DUCTILE_IRON_C40, 2.2);
    /** Until the well is sized its floor is this far below the inlet, m. */
    private static final double FIRST_DEPTH = 2;
    private static final double PUMP_ABOVE_FLOOR = 0.3;
    /** Without a profile the main starts this far below the ground, m. */
    private static final double DEPTH_OF_MAIN = 1.2;
    /** Of a suction pipe, and of a riser beyond its rise, m. */
    private static final double LEVEL_RUN = 3;
    /** A pump that runs alone delivers about this much more than beside the others. */
    private static final double ALONE = 1.4;
    private static final double OUTFALL_DEPTH = 0.5;
    private static final double LEAST_ORIFICE = 0.002;

    private final SewageFigures figures;
    private final Draft draft;
    private final Tank well;
    private final Pipe main;
    private final List<Pipe> risers = new ArrayList<>();
    private final List<Finding> ofProfile = new ArrayList<>();

    /** The station's own pipes are sized for this flow of all duty pumps together. */
    SewageDraft(Request request, PipeSize size, double flow) {
        figures = new SewageFigures(request.inputs());
        Inputs inputs = request.inputs();
        SewageInflow inflow = SewageInflow.of(inputs);
        draft = new Draft(request, SewageLiftStation.TITLE, inflow.greatest());
        int rows = figures.dutyPumps() + Figures.whole(inputs, SewageFigures.STANDBY);
        double invert = inputs.amount(SewageFigures.INVERT);
        double floor = inputs.optionalAmount(SewageFigures.FLOOR).orElse(invert - FIRST_DEPTH);
        well = draft.add(VoluteFactory.eINSTANCE.createTank(), floor, 0, Draft.row(0, rows));
        well.setName("Wet well");
        well.setLevel((invert - floor) / 2);
        project().setSewage(figures.site());
        project().getSewage().setWell(well);
        inflow.giveTo(project().getSewage(), well);

        Junction header = draft.junction(inputs.amount(SewageFigures.GROUND) - DEPTH_OF_MAIN, 440, 0);
        header.setName("Header");
        Tank outfall = draft.add(VoluteFactory.eINSTANCE.createTank(),
                inputs.amount(SewageFigures.OUTFALL) - OUTFALL_DEPTH, 580, -90);
        outfall.setName("Outfall");
        outfall.setLevel(OUTFALL_DEPTH);
        main = layMain(header, outfall, size);
        double ofOnePump = figures.dutyPumps() == 1 ? flow : ALONE * flow / figures.dutyPumps();
        for (int i = 0; i < rows; i++) {
            drawPump(header, i < figures.dutyPumps(), ofOnePump, Draft.row(i, rows));
        }
        fitRisers();
        // Left empty, they are those of a slimed wall.
        Mains.pipes(project().getInstallation()).forEach(pipe -> {
            pipe.setAgedRoughness(null);
            pipe.setAgedHazenWilliamsC(null);
        });
        // The pumps follow the level, so ways of holding the peak flow have no place in the report.
        project().getReportDetails().getOmitted().add("compare");
    }

    private Pipe layMain(Junction header, Tank outfall, PipeSize size) {
        Pipe pipe = draft.pipe(header, outfall, 1, size, BEND, BEND, BEND, BEND, EXIT);
        pipe.setName("Main");
        figures.survey().ifPresentOrElse(survey -> {
            ofProfile.addAll(survey.withoutSizes().lay(pipe, figures.cover()));
            header.setElevation(pipe.getProfile().get(0).getElevation());
            figures.requireAtStation(header.getElevation());
        }, () -> Mains.setProfile(pipe, List.of(Mains.point(0, header.getElevation()),
                Mains.point(figures.inputs().amount(SewageFigures.LENGTH), outfall.getElevation() + OUTFALL_DEPTH))));
        ventCrest(pipe);
        return pipe;
    }

    /**
     * Without an air valve at its summit the main would count as a siphon, which may need no pump at all. The study of
     * air valves enlarges this one.
     */
    private static void ventCrest(Pipe pipe) {
        List<ProfilePoint> points = pipe.getProfile();
        ProfilePoint summit = Collections.max(points, Comparator.comparingDouble(ProfilePoint::getElevation));
        if (summit.getElevation() > pipe.getDiameter()
                + Math.max(points.get(0).getElevation(), points.get(points.size() - 1).getElevation())) {
            AirValve valve = Mains.placeAirValve(pipe, summit.getChainage());
            valve.setInletDiameter(LEAST_ORIFICE);
            valve.setOutletDiameter(LEAST_ORIFICE);
        }
    }

    /** A pump with its riser, which leads up to its valves beside the header. */
    private void drawPump(Junction header, boolean running, double flow, int y) {
        double elevation = well.getElevation() + PUMP_ABOVE_FLOOR;
        Pump pump = draft.pump(elevation, running, 190, y);
        pump.setAllowedStarts(figures.inputs().amount(SewageFigures.STARTS));
        if (figures.isSubmersible()) {
            pump.setConstruction(PumpConstruction.WET_WELL);
            draft.join(well, pump);
        } else {
            pump.setConstruction(PumpConstruction.DRY_MOTOR);
            Valve isolation = draft.valve(elevation, 135, y);
            flanged(draft.pipe(well, isolation, LEVEL_RUN, SUCTION, flow, ROUNDED_ENTRANCE, BEND));
            draft.join(isolation, pump);
        }
        CheckValve check = draft.add(VoluteFactory.eINSTANCE.createCheckValve(), header.getElevation(), 320, y);
        check.setKind(CheckValveKind.SWING);
        Valve valve = draft.valve(header.getElevation(), 370, y);
        risers.add(flanged(draft.pipe(pump, check, LEVEL_RUN, RISER, flow, BEND, BEND, TEE_BRANCH)));
        draft.join(check, valve, header);
    }

    private static Pipe flanged(Pipe pipe) {
        pipe.setPressureRating(FLANGE_RATING);
        return pipe;
    }

    /** Makes the risers as long as the pumps lie deep. */
    void fitRisers() {
        risers.forEach(riser -> riser.setLength(Math.ceil(LEVEL_RUN
                + Math.abs(riser.getTarget().getElevation() - riser.getSource().getElevation()))));
    }

    /** Numbers the air valves along the main, in whatever order they were placed. */
    void numberAirValves() {
        main.getAirValves().forEach(valve -> valve.setName(""));
        main.getAirValves().forEach(valve -> valve.setName(Names.next(project(), valve.eClass())));
    }

    Draft draft() {
        return draft;
    }

    Project project() {
        return draft.project();
    }

    Tank well() {
        return well;
    }

    Pipe main() {
        return main;
    }

    /** What was assumed or left out in laying the profile. */
    List<Finding> ofProfile() {
        return List.copyOf(ofProfile);
    }
}
