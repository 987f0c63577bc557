package org.volute.templates;

import static org.volute.model.FittingKind.BEND;
import static org.volute.model.FittingKind.EXIT;
import static org.volute.model.FittingKind.SHARP_ENTRANCE;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Pump;
import org.volute.model.Tank;

/** Equal pumps one behind the other, which share a high head. */
final class SeriesBooster implements Template {

    private static final Input.Amount SOURCE = Figures.level("source-level", "Level in the source",
            "The usual surface of the liquid.", 3);
    private static final Input.Amount DELIVERY = Figures.level("delivery-level", "Level delivered to",
            "The usual surface of the liquid.", 80);
    private static final Input.Amount PUMPS = Figures.level("pump-level", "Height of the pumps",
            "Below the level in the source, their suction is flooded.", 0);
    private static final Input.Amount SUCTION = Figures.length("suction-length", "Suction pipe", 10);
    private static final Input.Amount MAIN = Figures.length("delivery-length", "Delivery pipe", 900);
    private static final Input.Amount COUNT = Figures.count("pumps", "Pumps in series", "They share the head.", 1, 2);
    private static final double BETWEEN_PUMPS = 3;
    private static final int STEP = 130;

    @Override
    public String title() {
        return "Series booster";
    }

    @Override
    public String description() {
        return "Pumps in series share a high head.";
    }

    @Override
    public List<Input.Group> groups(Inputs given) {
        return Figures.plainly(Figures.FLOW, SOURCE, DELIVERY, PUMPS, SUCTION, MAIN, COUNT);
    }

    @Override
    public DrawnStation build(Request request) {
        Inputs inputs = request.inputs();
        double flow = inputs.amount(Figures.FLOW);
        double height = inputs.amount(PUMPS);
        int count = Figures.whole(inputs, COUNT);
        Draft draft = new Draft(request, title(), flow);
        Tank source = draft.tank("Source", inputs.amount(SOURCE), 0, 0);
        int x = STEP + 20;
        Pump last = draft.pump(height, true, x, 0);
        draft.pipe(source, last, inputs.amount(SUCTION), Draft.Service.SUCTION, flow, SHARP_ENTRANCE, BEND)
                .setName("Suction");
        for (int i = 1; i < count; i++) {
            x += STEP;
            Pump next = draft.pump(height, true, x, 0);
            draft.pipe(last, next, BETWEEN_PUMPS, Draft.Service.DELIVERY, flow, BEND);
            last = next;
        }
        Tank tank = draft.tank("High tank", inputs.amount(DELIVERY), x + 230, -120);
        draft.pipe(draft.valvesBehind(last, x, 0), tank, inputs.amount(MAIN), Draft.Service.DELIVERY, flow, BEND, BEND,
                BEND, BEND, EXIT).setName("Delivery");
        return draft.finish(1, count);
    }
}
