package org.volute.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.CurveReader;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.offer.OfferedPumps;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.translation.Profiles;
import org.volute.engine.translation.PumpPlaces;
import org.volute.model.Bid;
import org.volute.model.Project;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Property;
import org.volute.units.Quantity;
import org.volute.units.Text;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute offer}: adds a supplier's offer to a project, or changes, installs or removes one. */
final class OfferTask implements CommandTree.Extensible {

    private static final Input.Amount SPEED = amount("speed", Literals.PUMP_TYPE__SPEED,
            "Of the offered curves, where the file has several or states none.");
    private static final Input.Amount DIAMETER = amount("diameter", Literals.PUMP_TYPE__DIAMETER,
            "The offered impeller, where the file has several or states none.");
    private static final Input.Amount PASSAGE = amount("free-passage", Literals.PUMP_TYPE__FREE_PASSAGE);
    private static final Input.Amount PRICE = amount("price", Literals.BID__PRICE);
    private static final Input.Amount MOTOR = amount("motor", Literals.BID__MOTOR_POWER);
    private static final Input.Amount EFFICIENCY = amount("motor-efficiency", Literals.BID__MOTOR_EFFICIENCY);
    private static final Input.Amount INERTIA = amount("inertia", Literals.BID__INERTIA);
    private static final Input.Words REMARKS = new Input.Words("remarks", "Remarks",
            Property.of(Literals.BID__REMARKS).help());

    @Parameters(index = "0", paramLabel = "FILE.volute", description = "The project, which is saved again.")
    private Path file;

    @Parameters(index = "1", paramLabel = "SUPPLIER", description = "Who makes the offer; or, without --pump, the "
            + "name of an offer that the project has.")
    private String supplier;

    @Option(names = "--pump", paramLabel = "CURVE_FILE", description = "Adds an offer, with the curves of this data "
            + "sheet or table.")
    private Optional<Path> pump = Optional.empty();

    @Option(names = "--acceptance", paramLabel = "GRADE", description = "The acceptance grade that the supplier "
            + "guarantees, such as 3B, if it is not the project's.")
    private Optional<String> grade = Optional.empty();

    @Option(names = "--install", description = "Puts the offered pump and motor into the drawing.")
    private boolean install;

    @Option(names = "--pumps", paramLabel = "NAME", split = ",", description = "The pumps to replace, where the "
            + "installation has several groups.")
    private List<String> pumps = List.of();

    @Option(names = "--remove", description = "Takes the offer out of the project.")
    private boolean remove;

    private final Invocation invocation;
    private final CurveFiles curveFiles;
    private final InputOptions figures = new InputOptions(List.of(SPEED, DIAMETER, PASSAGE, PRICE, MOTOR, EFFICIENCY,
            INERTIA, REMARKS));

    OfferTask(Invocation invocation) {
        this.invocation = invocation;
        this.curveFiles = new CurveFiles(invocation);
    }

    private static Input.Amount amount(String name, EAttribute attribute) {
        return amount(name, attribute, Property.of(attribute).help());
    }

    private static Input.Amount amount(String name, EAttribute attribute, String help) {
        Property property = Property.of(attribute);
        return Input.Amount.optional(name, property.label(), help, property.quantity().orElseThrow(), property.range());
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(figures, curveFiles.options());
    }

    @Override
    public Result run() {
        Inputs given = figures.over(Inputs.NONE);
        requireSense(given);
        Project project = invocation.files().open(file).project();
        invocation.showUnitsOf(project);
        List<Finding> findings = new ArrayList<>();
        Bid bid = pump.map(curves -> add(project, curves, given, findings))
                .orElseGet(() -> OfferedPumps.named(project, supplier));
        given.optionalAmount(PRICE).ifPresent(bid::setPrice);
        given.optionalAmount(MOTOR).ifPresent(bid::setMotorPower);
        given.optionalAmount(EFFICIENCY).ifPresent(bid::setMotorEfficiency);
        given.optionalAmount(INERTIA).ifPresent(bid::setInertia);
        grade.map(AcceptanceOption::parse).ifPresent(bid::setAcceptanceGrade);
        given.words(REMARKS).ifPresent(bid::setRemarks);
        Optional.ofNullable(bid.getType()).ifPresent(type -> given.optionalAmount(PASSAGE)
                .ifPresent(type::setFreePassage));
        if (install) {
            OfferedPumps.install(project, bid, PumpPlaces.of(project, pumps, Profiles.peak(project.getDuty())
                    .orElseThrow(() -> new BadInputException(Text.of("{} has no wanted flow. Give it one first.",
                            file)))));
        } else if (remove) {
            OfferedPumps.withItsCurves(project, bid).forEach(EcoreUtil::remove);
        }
        return WrittenFile.project(invocation.files(), new OpenedProject(project, findings), Cases.BASE, file);
    }

    private void requireSense(Inputs given) {
        boolean changes = grade.isPresent() || !given.equals(Inputs.NONE);
        if (!ProjectFiles.isProject(file)) {
            throw new BadInputException(Text.of("Only a .volute project keeps offers. Convert {} first.", file));
        } else if (remove && (install || pump.isPresent() || changes)) {
            throw new BadInputException(Text.of("--remove does not go with other options of the offer."));
        } else if (pump.isEmpty() && (given.has(SPEED) || given.has(DIAMETER))) {
            throw new BadInputException(Text.of("--speed and --diameter describe the file of --pump. Give that too."));
        } else if (pump.isEmpty() && !install && !remove && !changes) {
            throw new BadInputException(Text.of("Give the offered curves (--pump), something to change such as "
                    + "--price, or --install or --remove."));
        }
    }

    private Bid add(Project project, Path curveFile, Inputs given, List<Finding> findings) {
        CurveReader.Curves curves = curveFiles.read(curveFile, false);
        findings.addAll(curves.findings());
        Optional<Double> speed = given.optionalAmount(SPEED).stream().boxed().findAny();
        PumpType type = CurveFiles.choose(curveFile, curves.types(), speed,
                given.optionalAmount(DIAMETER).stream().boxed().findAny());
        if (speed.filter(wanted -> !CurveFiles.isSame(type.getSpeed(), wanted)).isPresent()) {
            throw new BadInputException(Text.of("--speed: the curves of {} are for {}. Ask the supplier for those at "
                    + "the offered speed.", curveFile, Quantity.ROTATIONAL_SPEED.of(type.getSpeed())));
        }
        Bid bid = OfferedPumps.add(project, type);
        bid.setSupplier(supplier);
        if (!given.has(DIAMETER) && type.getVariants().stream().anyMatch(each -> each.getVaried() == Varied.DIAMETER)) {
            findings.add(Finding.warning("impeller-not-chosen", Subject.other(supplier), Text.of("{} has curves for "
                    + "several impellers, and that of {} is taken. If another is offered, give it with --diameter.",
                    curveFile, Quantity.DIAMETER.of(type.getDiameter()))));
        }
        return bid;
    }
}
