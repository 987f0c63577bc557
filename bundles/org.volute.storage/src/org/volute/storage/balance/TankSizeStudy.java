package org.volute.storage.balance;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Machinery;
import org.volute.engine.tank.Drawn;
import org.volute.engine.tank.Shape;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.Schedule;
import org.volute.model.Tank;
import org.volute.storage.plant.Demands;
import org.volute.storage.plant.Plant;
import org.volute.storage.plant.Timetable;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Sizes a storage tank for the demands and patterns of the drawing. */
@Component(service = Study.class)
public final class TankSizeStudy implements Study {

    private static final Input.Elements TANK = new Input.Elements("tank", "Tank",
            "The one to hold against the volume needed. Left empty, all that store, together.",
            Input.ElementKind.TANK, false, false);
    private static final Input.Elements JUNCTIONS = new Input.Elements("junctions", "Junctions served",
            "Whose demands the tank evens out. Left empty, all that draw.", Input.ElementKind.JUNCTION, true, false);

    @Override
    public String id() {
        return "tank-size";
    }

    @Override
    public String title() {
        return "Storage tank size";
    }

    @Override
    public String description() {
        return "The volume that evens out the pattern of demand, so that the pumps can run at one flow.";
    }

    @Override
    public int order() {
        return 720;
    }

    @Override
    public boolean suits(Machinery machinery) {
        return machinery != Machinery.FAN;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(Stream.of(TANK, JUNCTIONS), TankSizeResult.INPUTS.stream()).toList();
    }

    @Override
    public Result run(Job job) {
        Project project = job.project().model(job.caseName());
        List<String> chosen = job.inputs().elements(TANK);
        List<Tank> tanks = Drawn.all(project, Tank.class).filter(tank -> chosen.isEmpty()
                ? tank.isStorage() && tank.getInflow() <= 0 : chosen.contains(tank.getName())).toList();
        TankSizeResult sheet = new TankSizeResult(draw(project, tanks, job.inputs().elements(JUNCTIONS)), job.inputs());
        Result.Builder result = Result.builder(title()).paragraph(sheet.summary());
        sheet.addTo(result);
        if (!tanks.isEmpty()) {
            compare(tanks, sheet.total(), result);
        }
        return result.build();
    }

    private static MassCurve.Draw draw(Project project, List<Tank> tanks, List<String> served) {
        Demands demands = new Demands(project, ProjectSnapshot.asDrawn(project),
                junction -> served.isEmpty() || served.contains(junction.getName()));
        List<Tank> tapped = tanks.stream().filter(tank -> tank.isStorage() && tank.getInflow() < 0).toList();
        int periods = Demands.cycle(Stream.concat(demands.patterns().stream(),
                tapped.stream().map(Tank::getInflowPattern).filter(Objects::nonNull)).toList());
        Schedule schedule = project.getSchedule();
        MassCurve.Draw draw = new MassCurve.Draw(IntStream.range(0, periods).mapToObj(period -> DoubleStream
                .of(demands.in(period)).filter(flow -> flow > 0).sum()
                - tapped.stream().mapToDouble(tank -> Plant.inflow(tank, period)).sum()).toList(),
                periods == 1 ? Timetable.DAY : schedule.getPatternStep(), schedule.getPatternStart(),
                schedule.getStartClockTime());
        if (draw.mean() <= 0) {
            throw new BadInputException(Text.of("Nothing is drawn off, so there is nothing to even out. Give a "
                    + "junction a demand, or a tank a negative inflow, with a pattern."));
        }
        return draw;
    }

    private static void compare(List<Tank> tanks, double needed, Result.Builder result) {
        String check = "Storage volume";
        Optional<Tank> unsized = tanks.stream().filter(tank -> !Shape.isGiven(tank) || depth(tank) <= 0).findFirst();
        if (unsized.isPresent()) {
            result.add(new Verdict(check, Verdict.Level.NOT_CHECKED, Text.of("{} needs a size and a highest level.",
                    unsized.get().getName())).withId("tank-volume"));
        } else {
            double held = tanks.stream().mapToDouble(TankSizeStudy::usable).sum();
            Text figures = Text.of("Between the lowest and highest level there are {} in {}, and {} are needed.",
                    Quantity.VOLUME.of(held), Wording.list(tanks.stream().map(Tank::getName).toList()),
                    Quantity.VOLUME.of(needed));
            List<Finding> findings = held >= needed * (1 - 1e-9) ? List.of() : List.of(Finding.warning("tank-too-small",
                    Subject.node(tanks.get(0).getName()),
                    figures.then(Text.of("Enlarge the storage, or let the pumps follow the demand."))));
            result.findings(findings).add(Verdict.of(check, findings, figures).withId("tank-volume"));
        }
        if (tanks.size() == 1 && depth(tanks.get(0)) > 0 && tanks.get(0).getVolumeCurve().isEmpty() && needed > 1e-6) {
            String name = tanks.get(0).getName();
            double diameter = Math.ceil(100 * Math.sqrt(4 * needed / (Math.PI * depth(tanks.get(0))))) / 100;
            result.paragraph(Text.of("Over the {} between its lowest and highest level, {} needs a diameter of {}.",
                    Quantity.LENGTH.of(depth(tanks.get(0))), name, Quantity.LENGTH.of(diameter)));
            result.add(new ProjectOffer(Text.of("Give {} this diameter", name), project -> {
                Tank tank = Drawn.named(project, Tank.class, name);
                tank.setDiameter(diameter);
                tank.setStorage(true);
            }));
        }
    }

    private static double depth(Tank tank) {
        return Objects.requireNonNullElse(tank.getHighestLevel(), 0.0)
                - Objects.requireNonNullElse(tank.getLowestLevel(), 0.0);
    }

    private static double usable(Tank tank) {
        Shape shape = Shape.of(tank);
        return shape.volume(tank.getHighestLevel()) - shape.volume(tank.getHighestLevel() - depth(tank));
    }
}
