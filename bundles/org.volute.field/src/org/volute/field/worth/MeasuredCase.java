package org.volute.field.worth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.BadInputException;
import org.volute.engine.log.StationLog;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Station;
import org.volute.field.fit.Estimate;
import org.volute.field.fit.Freedom;
import org.volute.field.fit.Group;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.plant.Pipework;
import org.volute.field.plant.Plant;
import org.volute.field.plant.Readings;
import org.volute.field.plant.Rows;
import org.volute.model.Apparatus;
import org.volute.model.Case;
import org.volute.model.Change;
import org.volute.model.Element;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Cases;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The fit as differences from the drawing: the pumps' wear, the mean levels, and the loss of the common main. */
public final class MeasuredCase {

    /** Two friction factors, or losses of a component in m, between which the head is interpolated. */
    private static final double LOW = 0.01;
    private static final double HIGH = 0.04;

    /** A value that the case gives to an element of the drawing. */
    public record Setting(String element, EAttribute attribute, double value) {

        /** The attribute's name for scripts: "head_ratio". */
        public String name() {
            return attribute.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        }

        private Element in(Project project) {
            return elements(project).filter(each -> element.equals(each.getName())
                    && attribute.getEContainingClass().isInstance(each)).findFirst()
                    .orElseThrow(() -> new BadInputException(
                            Text.of("{} is no longer in the drawing. Run the study again.", element)));
        }
    }

    private final StationFit fit;
    private final Plant plant;
    private final List<Setting> settings = new ArrayList<>();
    private final Station station;

    /**
     * The case for this fit.
     *
     * @throws BadInputException if the fit makes no station, as where a pump would be more than 100 % efficient
     */
    public MeasuredCase(StationFit fit) {
        this.fit = fit;
        plant = fit.readings().plant();
        for (PumpRecord pump : fit.pumps()) {
            Estimate.Ratios ratios = fit.estimate().of(pump);
            Stream.of(new Setting(pump.pump().name(), Literals.PUMP__HEAD_RATIO, rounded(ratios.head())),
                    new Setting(pump.pump().name(), Literals.PUMP__POWER_RATIO, rounded(ratios.power())))
                    .filter(setting -> !Double.isNaN(setting.value())).forEach(settings::add);
        }
        fit.readings().route().filter(pipes -> !fit.system().isEmpty()).ifPresent(pipes -> {
            setLevels(pipes);
            if (fit.trials().freedom().fitsLoss()) {
                setLoss(pipes);
            }
        });
        station = stationWith(settings);
    }

    /** Whether the drawing has a common main that can take a fitted loss. */
    public static boolean canHoldLoss(Readings readings) {
        return readings.route().flatMap(pipes -> main(pipes, readings.plant().project())).isPresent();
    }

    public List<Setting> settings() {
        return List.copyOf(settings);
    }

    /** The station as measured, with every logged pump running. */
    public Station station() {
        return station;
    }

    /** By how much the case needs more head than the fit at the mean flow, m; zero if no pipework was fitted. */
    public double headError() {
        return fit.readings().route().filter(pipes -> fit.trials().freedom() != Freedom.NONE)
                .map(pipes -> pipes.headOf(station, fit.estimate().flow()) - fittedHead(pipes)).orElse(0.0);
    }

    /** Stores the case in place of an earlier one, with the differences of the case from which the fit started. */
    public ProjectOffer offer() {
        return new ProjectOffer(Text.of("Store as the case '{}'", Plant.MEASURED), project -> {
            List<Change> changes = new ArrayList<>();
            Cases.named(project, plant.caseName()).ifPresent(start -> start.getChanges().forEach(change -> changes
                    .add(Cases.change(change.getSubject(), Cases.attribute(change), Cases.value(change)))));
            for (Setting setting : settings) {
                Element element = setting.in(project);
                changes.removeIf(change -> change.getSubject() == element
                        && Cases.attribute(change) == setting.attribute());
                changes.add(Cases.change(element, setting.attribute(), setting.value()));
            }
            Case measured = Cases.named(project, Plant.MEASURED).orElseGet(VoluteFactory.eINSTANCE::createCase);
            measured.setName(Plant.MEASURED);
            measured.setDescription(description());
            measured.getChanges().clear();
            measured.getChanges().addAll(changes);
            if (measured.eContainer() == null) {
                project.getCases().add(measured);
            }
        });
    }

    private String description() {
        StationLog log = fit.readings().log();
        Rows rows = fit.readings().rows();
        return !Rows.isDated(log) ? "Fitted to readings of the running station." : "Fitted to the log from "
                + Rows.date(log.time(rows.first())) + " to " + Rows.date(log.time(rows.end() - 1)) + ".";
    }

    private void setLevels(Pipework pipes) {
        if (fit.readings().sump().isLogged()) {
            setSurface(pipes.sump().orElseThrow(), Group.mean(fit.system(), group -> group.mean().sump()));
        }
        if (fit.readings().delivery().isLogged() || fit.trials().freedom().fitsStaticHead()) {
            setSurface(pipes.delivery().orElseThrow(), Group.mean(fit.system(), group -> group.mean().delivery())
                    + fit.estimate().extraStaticHead());
        }
    }

    /** Within a tank's range its level changes. Otherwise the tank moves, since the drawing's datum is then off. */
    private void setSurface(Node end, double surface) {
        double depth = surface - end.elevation();
        if (end instanceof Node.Tank tank && depth >= tank.levels().lowest() && depth <= tank.levels().highest()) {
            settings.add(new Setting(end.name(), Literals.TANK__LEVEL, rounded(depth)));
        } else {
            settings.add(new Setting(end.name(), Literals.EQUIPMENT__ELEVATION, Math.round(1000
                    * (surface - (end instanceof Node.Tank tank ? tank.levels().now() : 0))) / 1000.0));
        }
    }

    /** The head is linear in a friction factor and in a component's loss, so two trials give the one that fits. */
    private void setLoss(Pipework pipes) {
        Element main = main(pipes, plant.project()).orElseThrow();
        EAttribute attribute = main instanceof Pipe ? Literals.PIPE__FRICTION_FACTOR : Literals.APPARATUS__LOSS;
        DoubleUnaryOperator head = value -> pipes.headOf(stationWith(Stream.concat(settings.stream(),
                Stream.of(new Setting(main.getName(), attribute, value))).toList()), fit.estimate().flow());
        double low = head.applyAsDouble(LOW);
        double value = LOW + (HIGH - LOW) * (fittedHead(pipes) - low) / (head.applyAsDouble(HIGH) - low);
        if (Double.isFinite(value)) {
            settings.add(new Setting(main.getName(), attribute, rounded(Math.max(0, value))));
        }
    }

    /** From header to header at the mean flow, m. */
    private double fittedHead(Pipework pipes) {
        Estimate found = fit.estimate();
        return found.staticHead() + pipes.commonLoss(found.flow())
                + found.extraResistance() * found.flow() * found.flow();
    }

    private Station stationWith(List<Setting> values) {
        Project project = plant.project();
        values.forEach(setting -> setting.in(project).eSet(setting.attribute(), setting.value()));
        return plant.station(project);
    }

    private static Optional<Element> main(Pipework pipes, Project project) {
        return pipes.commonMain().stream().map(Link::name).flatMap(name -> elements(project)
                .filter(element -> name.equals(element.getName()) && (element instanceof Pipe
                        || element instanceof Apparatus component && component.getLossCurve().isEmpty())))
                .findFirst();
    }

    private static Stream<Element> elements(Project project) {
        return Stream.concat(project.getInstallation().getEquipment().stream(),
                project.getInstallation().getLines().stream());
    }

    private static double rounded(double value) {
        return Rounding.significant(value, 4);
    }
}
