package org.volute.templates;

import static org.volute.model.FittingKind.BEND;
import static org.volute.model.FittingKind.EXIT;
import static org.volute.model.FittingKind.SHARP_ENTRANCE;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Tank;

/** Pumps in parallel that share a suction pipe and a delivery pipe between two open tanks. */
final class DutyAndStandby implements Template {

    private static final Input.Amount SOURCE = Figures.level("source-level", "Level in the source",
            "The usual surface of the liquid.", 3);
    private static final Input.Amount DELIVERY = Figures.level("delivery-level", "Level delivered to",
            "The usual surface of the liquid.", 28);
    private static final Input.Amount PUMPS = Figures.level("pump-level", "Height of the pumps",
            "Below the level in the source, their suction is flooded.", 0);
    private static final Input.Amount SUCTION = Figures.length("suction-length", "Suction pipe", 10);
    private static final Input.Amount MAIN = Figures.length("delivery-length", "Delivery pipe", 300);

    @Override
    public String title() {
        return "Duty and standby";
    }

    @Override
    public String description() {
        return "Parallel pumps between headers, from tank to tank.";
    }

    @Override
    public List<Input.Group> groups(Inputs given) {
        return Figures.plainly(Figures.FLOW, SOURCE, DELIVERY, PUMPS, SUCTION, MAIN,
                Figures.DUTY_PUMPS, Figures.STANDBY_PUMPS);
    }

    @Override
    public DrawnStation build(Request request) {
        Inputs inputs = request.inputs();
        double flow = inputs.amount(Figures.FLOW);
        Draft draft = new Draft(request, title(), flow);
        Tank source = draft.tank("Source", inputs.amount(SOURCE), 0, 0);
        PumpBank bank = PumpBank.draw(draft, inputs, flow, inputs.amount(PUMPS), 120);
        Tank tank = draft.tank("Reservoir", inputs.amount(DELIVERY), 240 + PumpBank.WIDTH, -70);
        draft.pipe(source, bank.inlet(), inputs.amount(SUCTION), Draft.Service.SUCTION, flow, SHARP_ENTRANCE, BEND)
                .setName("Suction");
        draft.pipe(bank.outlet(), tank, inputs.amount(MAIN), Draft.Service.DELIVERY, flow, BEND, BEND, BEND, BEND, EXIT)
                .setName("Delivery");
        return draft.finish(bank.duty(), 1);
    }
}
