package org.volute.templates;

import static org.volute.model.FittingKind.BEND;
import static org.volute.model.FittingKind.EXIT;
import static org.volute.model.FittingKind.ROUNDED_ENTRANCE;
import static org.volute.model.FittingKind.TEE_BRANCH;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Junction;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.physics.library.PipeSeries;

/** Pumps that each draw from a wet well and deliver into one rising main. */
final class LiftStation implements Template {

    private static final Input.Amount WELL = Figures.level("well-level", "Level in the wet well",
            "The usual surface of the liquid.", 0);
    private static final Input.Amount DELIVERY = Figures.level("delivery-level", "Level at the outfall",
            "The surface of the liquid where the main ends.", 12);
    private static final Input.Amount PUMPS = Figures.level("pump-level", "Height of the pumps",
            "Below the level in the well, their suction is flooded.", -1.5);
    private static final Input.Amount SUCTION = Figures.length("suction-length", "Suction pipe", 3);
    private static final Input.Amount MAIN = Figures.length("main-length", "Rising main", 500);
    private static final Draft.Service RISING_MAIN = new Draft.Service(PipeSeries.PE100_SDR17, 1.6);
    private static final double BRANCH_LENGTH = 4;

    @Override
    public String title() {
        return "Lift station";
    }

    @Override
    public String description() {
        return "Pumps lift clean water into a rising main.";
    }

    @Override
    public List<Input.Group> groups(Inputs given) {
        return Figures.plainly(Figures.FLOW, WELL, DELIVERY, PUMPS, SUCTION, MAIN,
                Figures.DUTY_PUMPS, Figures.STANDBY_PUMPS);
    }

    @Override
    public DrawnStation build(Request request) {
        Inputs inputs = request.inputs();
        double flow = inputs.amount(Figures.FLOW);
        double height = inputs.amount(PUMPS);
        int duty = Figures.whole(inputs, Figures.DUTY_PUMPS);
        int rows = duty + Figures.whole(inputs, Figures.STANDBY_PUMPS);
        Draft draft = new Draft(request, title(), flow);
        Tank well = draft.tank("Wet well", inputs.amount(WELL), 20, Draft.row(0, rows));
        Junction header = draft.junction(height, 380, 0);
        header.setName("Header");
        for (int i = 0; i < rows; i++) {
            int y = Draft.row(i, rows);
            Pump pump = draft.pump(height, i < duty, 170, y);
            draft.pipe(well, pump, inputs.amount(SUCTION), Draft.Service.SUCTION, flow / duty, ROUNDED_ENTRANCE, BEND);
            draft.pipe(draft.valvesBehind(pump, 170, y), header, BRANCH_LENGTH, Draft.Service.DELIVERY, flow / duty,
                    BEND, TEE_BRANCH);
        }
        Tank outfall = draft.tank("Outfall", inputs.amount(DELIVERY), 500, -90);
        draft.pipe(header, outfall, inputs.amount(MAIN), RISING_MAIN, flow, BEND, BEND, BEND, BEND, EXIT)
                .setName("Main");
        return draft.finish(duty, 1);
    }
}
