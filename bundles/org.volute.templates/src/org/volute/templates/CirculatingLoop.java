package org.volute.templates;

import static org.volute.model.FittingKind.BEND;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Apparatus;
import org.volute.model.Direction;
import org.volute.model.Junction;
import org.volute.model.Pipe;
import org.volute.model.Tank;
import org.volute.model.TankSurface;
import org.volute.model.Valve;
import org.volute.model.ValveKind;
import org.volute.model.VoluteFactory;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** A closed heating or cooling circuit. Its pumps overcome losses only; a vessel holds the pressure. */
final class CirculatingLoop implements Template {

    private static final Input.Amount SUPPLY = Figures.length("supply-length", "Supply pipe", 120);
    private static final Input.Amount RETURN = Figures.length("return-length", "Return pipe", 120);
    private static final Input.Amount LOSS = Input.Amount.required("load-loss", "Loss in the load",
            "In the heat exchanger or coils, at the flow.", Quantity.HEAD, Range.between(0.01, 500)).withPreset(8);
    private static final Input.Amount PRESSURE = Input.Amount.required("vessel-pressure", "Pressure in the vessel",
            "Gauge, in the expansion vessel before the pumps.", Quantity.PRESSURE, Range.between(0, 100e5))
            .withPreset(1.5e5);
    private static final Input.Amount TEMPERATURE = Input.Amount.required("temperature", "Temperature",
            "Of the water.", Quantity.TEMPERATURE, Range.between(274.15, 453.15)).withPreset(303.15);

    @Override
    public String title() {
        return "Circulating loop";
    }

    @Override
    public String description() {
        return "A closed heating or cooling circuit with an expansion vessel.";
    }

    @Override
    public List<Input.Group> groups(Inputs given) {
        return Figures.plainly(Figures.FLOW, SUPPLY, RETURN, LOSS, PRESSURE, TEMPERATURE,
                Figures.DUTY_PUMPS, Figures.STANDBY_PUMPS);
    }

    @Override
    public DrawnStation build(Request request) {
        Inputs inputs = request.inputs();
        double flow = inputs.amount(Figures.FLOW);
        Draft draft = new Draft(request, title(), flow);
        draft.project().getFluid().setTemperature(inputs.amount(TEMPERATURE));
        PumpBank bank = PumpBank.draw(draft, inputs, flow, 0, 120);
        int top = Draft.row(0, bank.duty() + Figures.whole(inputs, Figures.STANDBY_PUMPS)) - 120;
        Junction tee = draft.junction(0, 60, top);
        Tank vessel = draft.tank("Vessel", 2, -50, top);
        vessel.setSurface(TankSurface.PRESSURISED);
        vessel.setPressure(inputs.amount(PRESSURE));
        vessel.setLowestLevel(null);
        vessel.setHighestLevel(null);
        Apparatus load = draft.add(VoluteFactory.eINSTANCE.createApparatus(), 0, 320, top);
        load.setName("Load");
        load.setLoss(inputs.amount(LOSS));
        load.setRatedFlow(flow);
        Valve balancing = draft.valve(0, 230, top);
        balancing.setKind(ValveKind.BUTTERFLY);
        draft.turn(load, Direction.WEST);
        draft.turn(balancing, Direction.WEST);
        Pipe supply = draft.pipe(bank.outlet(), load, inputs.amount(SUPPLY), Draft.Service.DELIVERY, flow, BEND, BEND,
                BEND, BEND);
        supply.setName("Supply");
        draft.lead(supply, 200 + PumpBank.WIDTH, 0);
        draft.join(load, balancing);
        draft.pipe(balancing, tee, inputs.amount(RETURN), Draft.Service.DELIVERY, flow, BEND, BEND, BEND, BEND)
                .setName("Return");
        draft.pipe(tee, bank.inlet(), 2, Draft.Service.SUCTION, flow);
        draft.pipe(vessel, tee, 2, Draft.Service.DELIVERY, flow / 20);
        return draft.finish(bank.duty(), 1);
    }
}
