package org.volute.engine.offer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.engine.BadInputException;
import org.volute.engine.internal.Wording;
import org.volute.engine.translation.AgreedTolerances;
import org.volute.engine.translation.PumpPlaces;
import org.volute.engine.translation.Refitting;
import org.volute.model.AcceptanceGrade;
import org.volute.model.Bid;
import org.volute.model.Duty;
import org.volute.model.PriceItem;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.UnitPrice;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** Suppliers' offers in a project. */
public final class OfferedPumps {

    private OfferedPumps() {
    }

    /** What to call each offer, in their order: its supplier, and the pump too where that does not tell them apart. */
    public static List<String> names(Project project) {
        List<String> suppliers = project.getBids().stream().map(OfferedPumps::supplier).toList();
        List<String> names = new ArrayList<>();
        for (Bid bid : project.getBids()) {
            boolean shared = Collections.frequency(suppliers, supplier(bid)) > 1 && !supplier(bid).equals(pump(bid));
            String wanted = shared ? supplier(bid) + ", " + pump(bid) : supplier(bid);
            String name = wanted;
            for (int n = 2; names.contains(name); n++) {
                name = wanted + " (" + n + ")";
            }
            names.add(name);
        }
        return names;
    }

    private static String supplier(Bid bid) {
        return bid.getSupplier() == null || bid.getSupplier().isBlank() ? pump(bid) : bid.getSupplier().strip();
    }

    private static String pump(Bid bid) {
        return bid.getType() == null || bid.getType().getName() == null ? "Offer" : bid.getType().getName();
    }

    /**
     * The offer of this name.
     *
     * @throws BadInputException if there is none
     */
    public static Bid named(Project project, String name) {
        List<String> names = names(project);
        if (!names.contains(name)) {
            throw new BadInputException(names.isEmpty() ? Text.of("The project has no offers.")
                    : Text.of("There is no offer called '{}'. There are: {}.", name, Wording.list(names)));
        }
        return project.getBids().get(names.indexOf(name));
    }

    /** Adds an offer of these curves, which join the project's own. */
    public static Bid add(Project project, PumpType type) {
        new Refitting(project).give(type, List.of());
        Bid bid = VoluteFactory.eINSTANCE.createBid();
        bid.setType(type);
        project.getBids().add(bid);
        return bid;
    }

    /** The offer, with its curves unless a pump or another offer has them too: what goes when it is withdrawn. */
    public static List<EObject> withItsCurves(Project project, Bid bid) {
        PumpType type = bid.getType();
        boolean shared = type == null
                || new Refitting(project).pumps().stream().anyMatch(pump -> pump.getType() == type)
                || project.getBids().stream().anyMatch(other -> other != bid && other.getType() == type);
        return shared ? List.of(bid) : List.of(bid, type);
    }

    /**
     * Puts the offered pump and motor into the places, in all cases, and its price into the price list. Nothing is kept
     * of the old motor or inertia, but a flywheel. A grade of the offer's own becomes the project's.
     *
     * @throws BadInputException if the offer has no curves
     */
    public static void install(Project project, Bid bid, PumpPlaces places) {
        if (bid.getType() == null) {
            throw new BadInputException(Text.of("The offer has no curves. Choose them, or read its data sheet."));
        }
        for (Pump pump : places.install(project, bid.getType())) {
            pump.setMotorPower(bid.getMotorPower());
            pump.setMotorEfficiency(bid.getMotorEfficiency());
            pump.setInertia(Stream.of(bid.getInertia(), pump.getFlywheel()).filter(Objects::nonNull)
                    .reduce(Double::sum).orElse(null));
            for (EAttribute ofMotor : List.of(VolutePackage.Literals.PUMP__MOTOR_POWER,
                    VolutePackage.Literals.PUMP__MOTOR_EFFICIENCY, VolutePackage.Literals.PUMP__INERTIA)) {
                project.getCases()
                        .forEach(each -> Cases.find(each, pump, ofMotor).ifPresent(each.getChanges()::remove));
            }
        }
        Duty duty = project.getDuty();
        if (bid.getAcceptanceGrade() != AcceptanceGrade.NONE && bid.getAcceptanceGrade() != duty.getAcceptanceGrade()) {
            duty.setAcceptanceGrade(bid.getAcceptanceGrade());
            AgreedTolerances.TYPED.forEach(duty::eUnset);
        }
        if (bid.getPrice() != null) {
            list(project.getEconomics().getPriceList(), pump(bid), bid.getPrice());
        }
    }

    private static void list(List<UnitPrice> prices, String product, double price) {
        prices.removeIf(row -> row.getItem() == PriceItem.PUMP_SET && product.equals(row.getProduct()));
        UnitPrice row = VoluteFactory.eINSTANCE.createUnitPrice();
        row.setItem(PriceItem.PUMP_SET);
        row.setProduct(product);
        row.setPrice(price);
        prices.add(row);
    }
}
