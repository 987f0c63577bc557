package org.volute.operation;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.station.Machinery;
import org.volute.engine.study.BackgroundStudy;
import org.volute.units.Quantity;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** The motors, how to start them, and what each further unit in parallel adds. */
@Component(service = Study.class)
public final class OperationStudy implements BackgroundStudy {

    @Override
    public String id() {
        return "motors";
    }

    @Override
    public String title() {
        return "Motors and staging";
    }

    @Override
    public String description() {
        return "Sizes the motors over all states, and shows what each further unit in parallel adds.";
    }

    @Override
    public int order() {
        return 170;
    }

    @Override
    public boolean isRoutine() {
        return true;
    }

    @Override
    public boolean suits(Machinery machinery) {
        return true;
    }

    @Override
    public Result run(Job job) {
        Envelope envelope = Envelope.of(job);
        ParallelGain gain = new ParallelGain(job.station());
        MotorSizing sizing = MotorSizing.of(envelope);
        MotorSchedule schedule = new MotorSchedule(sizing);
        Terminology terms = job.station().conditions().terminology();
        Table motors = schedule.table(terms);
        Table parallel = gain.table(terms);
        if (motors.rows().isEmpty() && parallel.rows().isEmpty()) {
            throw new BadInputException(Text.of("No {pump} with a power or efficiency curve runs in any case."));
        }
        Result.Builder result = Result.builder(title());
        schedule.verdict().ifPresent(result::paragraph);
        sizing.pumps().stream().flatMap(name -> sizing.sizingLoad(name).stream())
                .filter(load -> load.point().flow() > load.pump().lastFlow()).findFirst()
                .ifPresent(load -> result.paragraph(Text.estimate("{} carries up to {}, beyond the end of its curve at "
                        + "{}. Its power there is extrapolated, and sizes the motor.", load.name(),
                        Quantity.FLOW.of(load.point().flow()), Quantity.FLOW.of(load.pump().lastFlow()))
                        .then(load.corner().governs())));
        schedule.offer().ifPresent(result::add);
        result.add(motors);
        if (sizing.pumps().stream().anyMatch(name -> sizing.pump(name).isDisplacement())) {
            result.note(Text.of("A displacement pump's motor also bears the pressure of its relief valve, as with its "
                    + "line blocked."));
        }
        schedule.workings().forEach(result::add);
        envelope.notTried().forEach(result::note);
        return result.add(parallel).findings(envelope.unsolvedFindings())
                .note(Text.assumption("The motor is the next standard size over the largest shaft power of any {pump} "
                        + "of its model, in any state of the operating envelope, plus 20 % up to 7.5 kW, 15 % up to "
                        + "40 kW and 10 % above. The one that never overloads also covers the whole curve. Power from "
                        + "the mains assumes an IE3 motor unless an efficiency is given."))
                .note(Text.of("A {pump} should start where it takes least power: against a shut {valve} if its power "
                        + "rises with flow, as a radial {pump}'s does, and an open one if it falls, as an axial "
                        + "{pump}'s."))
                .build();
    }
}
