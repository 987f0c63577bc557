package org.volute.templates;

import static org.volute.model.FittingKind.BEND;
import static org.volute.model.FittingKind.EXIT;
import static org.volute.model.FittingKind.ROUNDED_ENTRANCE;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Tank;
import org.volute.model.TankSurface;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** Pumps under a tank of water at its boiling point, where only the tank's height gives them NPSH. */
final class BoilerFeed implements Template {

    private static final Input.Amount FLOW = Figures.FLOW.withPreset(20 / 3600.0);
    private static final Input.Amount TEMPERATURE = Input.Amount.required("temperature", "Temperature",
            "Of the water, which is at its boiling point in the feed tank.", Quantity.TEMPERATURE,
            Range.between(283.15, 473.15)).withPreset(378.15);
    private static final Input.Amount SOURCE = Figures.level("source-level", "Level in the feed tank",
            "The pumps stand at zero.", 5);
    private static final Input.Amount DELIVERY = Figures.level("delivery-level", "Level in the boiler",
            "The pumps stand at zero.", 8);
    private static final Input.Amount PRESSURE = Input.Amount.required("boiler-pressure", "Pressure in the boiler",
            "Gauge. For condensate, that in the vessel to which it is pumped.", Quantity.PRESSURE,
            Range.between(0, 150e5)).withPreset(8e5);
    private static final Input.Amount SUCTION = Figures.length("suction-length", "Suction pipe", 8);
    private static final Input.Amount MAIN = Figures.length("delivery-length", "Feed pipe", 40);

    @Override
    public String title() {
        return "Boiler feed";
    }

    @Override
    public String description() {
        return "Boiling feed water or condensate, where NPSH decides.";
    }

    @Override
    public List<Input.Group> groups(Inputs given) {
        return Figures.plainly(FLOW, TEMPERATURE, SOURCE, DELIVERY, PRESSURE, SUCTION, MAIN,
                Figures.DUTY_PUMPS, Figures.STANDBY_PUMPS);
    }

    @Override
    public DrawnStation build(Request request) {
        Inputs inputs = request.inputs();
        double flow = inputs.amount(FLOW);
        Draft draft = new Draft(request, title(), flow);
        draft.project().getFluid().setTemperature(inputs.amount(TEMPERATURE));
        Tank source = draft.tank("Feed tank", inputs.amount(SOURCE), 20, -100);
        source.setSurface(TankSurface.BOILING);
        PumpBank bank = PumpBank.draw(draft, inputs, flow, 0, 120);
        Tank boiler = draft.tank("Boiler", inputs.amount(DELIVERY), 220 + PumpBank.WIDTH, -100);
        boiler.setSurface(TankSurface.PRESSURISED);
        boiler.setPressure(inputs.amount(PRESSURE));
        draft.pipe(source, bank.inlet(), inputs.amount(SUCTION), Draft.Service.SUCTION, flow, ROUNDED_ENTRANCE, BEND)
                .setName("Suction");
        draft.pipe(bank.outlet(), boiler, inputs.amount(MAIN), Draft.Service.DELIVERY, flow, BEND, BEND, BEND, EXIT)
                .setName("Feed");
        return draft.finish(bank.duty(), 1);
    }
}
