package org.volute.engine.translation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Part;
import org.volute.engine.station.Wall;
import org.volute.model.Fitting;
import org.volute.model.FittingKind;
import org.volute.model.Options;
import org.volute.model.Pipe;
import org.volute.model.PipeStatus;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.physics.friction.Duct;
import org.volute.physics.friction.Friction;
import org.volute.physics.library.PipeMaterial;
import org.volute.physics.library.PipeSize;
import org.volute.physics.loss.Fittings;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A pipe's section, friction law and fittings. */
final class PipeParts {

    /** Of a wall with the slime that sewage leaves on any material, m. */
    private static final double SLIMED_ROUGHNESS = 0.3e-3;
    private static final double SLIMED_HAZEN_WILLIAMS = 120;

    private final Options options;
    private final boolean sewage;
    private final Basis basis;
    private final PipeProfiles profiles;
    private final Set<String> agedByMaterial = new LinkedHashSet<>();
    private final Set<String> slimed = new LinkedHashSet<>();
    private final Set<String> neverAged = new LinkedHashSet<>();

    PipeParts(Options options, boolean sewage, Basis basis) {
        this.options = options;
        this.sewage = sewage;
        this.basis = basis;
        this.profiles = new PipeProfiles(basis, this::uniform);
    }

    static Duct duct(Pipe pipe) {
        return switch (pipe.getShape()) {
            case ROUND -> Duct.round(pipe.getDiameter());
            case RECTANGULAR -> Duct.rectangular(pipe.getWidth(), pipe.getHeight());
            case GENERAL -> Duct.general(pipe.getArea(), pipe.getPerimeter());
        };
    }

    Part part(Pipe pipe) {
        Part.Pipe part = uniform(pipe);
        return profiles.of(pipe).map(profile -> part.with(profile.withExitLoss(pipe
                .getFittings().stream().filter(fitting -> fitting.getKind() == FittingKind.EXIT)
                .map(exit -> loss(exit, part.duct().hydraulicDiameter()))
                .mapToDouble(exit -> exit.count() * exit.coefficient()).sum()))).orElse(part);
    }

    private Part.Pipe uniform(Pipe pipe) {
        Duct duct = duct(pipe);
        Friction whenNew = friction(pipe, duct, false);
        Friction whenAged = friction(pipe, duct, true);
        List<Part.LocalLoss> losses = new ArrayList<>();
        boolean oneWay = pipe.getStatus() == PipeStatus.ONE_WAY;
        for (Fitting fitting : pipe.getFittings()) {
            losses.add(loss(fitting, duct.hydraulicDiameter()));
            oneWay |= fitting.getKind() == FittingKind.FOOT_VALVE;
        }
        if (pipe.getLossCoefficient() > 0) {
            losses.add(new Part.LocalLoss("Further losses", 1, pipe.getLossCoefficient(), false));
        }
        return new Part.Pipe(duct, pipe.getLength(), options.isAgedPipes() ? whenAged : whenNew, whenNew, whenAged,
                losses, oneWay, given(pipe.getPressureRating()), new Wall(material(pipe),
                        given(pipe.getWallThickness()), given(pipe.getWallModulus()), given(pipe.getWaveSpeed())));
    }

    /** A standard size tells the material where none is named. */
    private static Optional<String> material(Pipe pipe) {
        return Optional.ofNullable(pipe.getMaterial())
                .or(() -> PipeSize.titled(pipe.getSize()).map(size -> size.series().material().title()));
    }

    private static OptionalDouble given(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private Friction friction(Pipe pipe, Duct duct, boolean aged) {
        if (pipe.getFrictionFactor() != null) {
            return new Friction.FixedFactor(pipe.getFrictionFactor());
        }
        basis.note(switch (options.getFrictionLaw()) {
            case COLEBROOK -> Text.of("{Pipe} friction follows Darcy-Weisbach with Colebrook's factor, and 64/Re if "
                    + "laminar.");
            case SWAMEE_JAIN -> Text.of("{Pipe} friction follows Darcy-Weisbach with Swamee and Jain's factor.");
            case BLASIUS -> Text.of("{Pipe} friction follows Darcy-Weisbach with Blasius's factor for smooth {pipe}.");
            case HAZEN_WILLIAMS -> Text.of("Pipe friction follows Hazen-Williams, which holds for cold water only.");
            case MANNING -> Text.of("Pipe friction follows Manning, which holds for water in rough pipes only.");
        });
        return switch (options.getFrictionLaw()) {
            case COLEBROOK -> new Friction.Colebrook(roughness(pipe, duct, aged));
            case SWAMEE_JAIN -> new Friction.SwameeJain(roughness(pipe, duct, aged));
            case BLASIUS -> new Friction.Blasius();
            case HAZEN_WILLIAMS -> new Friction.HazenWilliams(aged ? agedC(pipe) : pipe.getHazenWilliamsC());
            case MANNING -> new Friction.Manning(pipe.getManningN());
        };
    }

    private double agedC(Pipe pipe) {
        if (isOwn(pipe, pipe.getAgedHazenWilliamsC(), PipeMaterial::agedHazenWilliams)) {
            return pipe.getAgedHazenWilliamsC();
        }
        double aged = Math.min(pipe.getHazenWilliamsC(),
                typicalWhenAged(pipe, PipeMaterial::agedHazenWilliams).orElse(Double.POSITIVE_INFINITY));
        return sewage ? Math.min(aged, SLIMED_HAZEN_WILLIAMS) : aged;
    }

    private double agedRoughness(Pipe pipe) {
        if (isOwn(pipe, pipe.getAgedRoughness(), PipeMaterial::agedRoughness)) {
            return pipe.getAgedRoughness();
        }
        double aged = Math.max(pipe.getRoughness(), typicalWhenAged(pipe, PipeMaterial::agedRoughness).orElse(0));
        return sewage ? Math.max(aged, SLIMED_ROUGHNESS) : aged;
    }

    /** Choosing a material fills in its aged figure for clean water, which must not keep the slime of sewage away. */
    private boolean isOwn(Pipe pipe, Double given, Function<PipeMaterial, OptionalDouble> figure) {
        return given != null && !(sewage && typical(pipe, figure).equals(OptionalDouble.of(given)));
    }

    private static OptionalDouble typical(Pipe pipe, Function<PipeMaterial, OptionalDouble> figure) {
        return Optional.ofNullable(pipe.getMaterial()).flatMap(PipeMaterial::titled).map(figure)
                .orElse(OptionalDouble.empty());
    }

    private OptionalDouble typicalWhenAged(Pipe pipe, Function<PipeMaterial, OptionalDouble> figure) {
        OptionalDouble typical = typical(pipe, figure);
        if (basis.conditions().isGas()) {
            return OptionalDouble.empty();
        } else if (sewage) {
            slimed.add(pipe.getName());
        } else if (typical.isPresent()) {
            agedByMaterial.add(pipe.getName());
        } else {
            neverAged.add(pipe.getName());
        }
        return typical;
    }

    /** Says what was taken for the aged roughness of the pipes so far. */
    void noteAgeing() {
        if (!slimed.isEmpty()) {
            basis.note(Text.estimate("No aged roughness is given for {}. With the slime of sewage it is estimated at "
                    + "{} (Hazen-Williams C {}), unless the pipe or its aged material is rougher.",
                    Wording.list(List.copyOf(slimed)), Quantity.DIAMETER.of(SLIMED_ROUGHNESS),
                    Quantity.COUNT.of(SLIMED_HAZEN_WILLIAMS)));
        }
        if (!agedByMaterial.isEmpty()) {
            basis.note(Text.estimate("No aged roughness is given for {}. It is estimated from the material.",
                    Wording.list(List.copyOf(agedByMaterial))));
        }
        if (options.isAgedPipes() && !neverAged.isEmpty()) {
            basis.finding(Finding.warning("no-aged-roughness", Subject.link(neverAged.iterator().next()), Text.of(
                    "Aged pipes are asked for, but no aged roughness is known for {}, so the new one is used. Give it, "
                    + "or choose a material.", Wording.list(List.copyOf(neverAged)))));
        }
    }

    private double roughness(Pipe pipe, Duct duct, boolean aged) {
        double roughness = aged ? agedRoughness(pipe) : pipe.getRoughness();
        if (roughness > duct.hydraulicDiameter()) {
            throw Completeness.refusal(pipe, Text.of("Its roughness, {}, is more than its bore, {}. Check the units.",
                    Quantity.DIAMETER.of(roughness), Quantity.DIAMETER.of(duct.hydraulicDiameter())));
        }
        return roughness;
    }

    private Part.LocalLoss loss(Fitting fitting, double diameter) {
        String label = Labels.of(VolutePackage.Literals.FITTING_KIND.getEEnumLiteral(fitting.getKind().getName()),
                basis.conditions().isGas());
        if (fitting.getLossCoefficient() != null) {
            return new Part.LocalLoss(label, fitting.getCount(), fitting.getLossCoefficient(), false);
        }
        basis.note(Text.estimate("Fittings without a loss coefficient of their own have a typical one from the "
                + "handbooks."));
        return new Part.LocalLoss(label, fitting.getCount(), switch (fitting.getKind()) {
            case BEND -> Fittings.bend(diameter, fitting.getRadiusRatio(), fitting.getAngle());
            case MITRE -> Fittings.mitre(fitting.getAngle());
            case SHARP_ENTRANCE -> Fittings.SHARP_ENTRANCE;
            case ROUNDED_ENTRANCE -> Fittings.ROUNDED_ENTRANCE;
            case PROJECTING_ENTRANCE -> Fittings.PROJECTING_ENTRANCE;
            case EXIT -> Fittings.EXIT;
            case TEE_RUN -> Fittings.TEE_RUN;
            case TEE_BRANCH -> Fittings.TEE_BRANCH;
            case STRAINER -> Fittings.STRAINER;
            case FOOT_VALVE -> Fittings.footValve(diameter);
            case OTHER -> throw Completeness.refusal(fitting, Text.of("Give its loss coefficient."));
        }, true);
    }
}
