package org.volute.selection.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.result.Finding;
import org.volute.engine.station.PumpBuild;
import org.volute.engine.station.PumpModel;
import org.volute.engine.translation.TrimmedTypes;
import org.volute.model.ImpellerKind;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.physics.family.Blend;
import org.volute.physics.fluid.Atmosphere;
import org.volute.physics.trim.Trim;
import org.volute.physics.trim.TrimLaw;
import org.volute.physics.trim.Trimming;

/** One pump of a catalogue, at its largest impeller and with all its stages. Any thread may use it. */
public final class CataloguePump {

    private final PumpType type;
    private final String source;
    private final List<Finding> remarks;
    private final Trimming trimming;
    private final Blend full;
    private final PumpModel model;
    private final double lowestRatio;
    private final int leastStages;
    /** The best point of one stage, or what stands in for it. */
    private final double bestFlow;
    private final double stageHead;
    private final double bestEfficiency;

    /**
     * Takes a type that nothing else changes afterwards.
     *
     * @param source the file, or what else to call the place that it comes from
     * @param remarks what its reader had to say
     * @throws BadInputException if its points make no pump
     */
    public CataloguePump(PumpType type, String source, List<Finding> remarks) {
        this(type, source, remarks, 2);
    }

    /** A pump that is not built with fewer than so many of its stages. */
    CataloguePump(PumpType type, String source, List<Finding> remarks, int leastStages) {
        this.leastStages = leastStages;
        this.type = type;
        this.source = source;
        this.remarks = List.copyOf(remarks);
        trimming = new TrimmedTypes(type).trimming();
        full = trimming.to(1).figures();
        OptionalDouble none = OptionalDouble.empty();
        model = new PumpModel(type.getName(), trimming.full(), type.isEstimated(), new PumpBuild(
                PumpBuild.Impeller.valueOf(type.getImpeller().name()), type.getStages(), type.isDoubleSuction(),
                type.getMinimumFlow() == null ? none : OptionalDouble.of(type.getMinimumFlow()), none, none, none,
                none, none), List.of());
        lowestRatio = Math.max(trimming.lowestRatio(), Math.min(1, allowedRatio()));
        bestFlow = full.bestFlow().orElse((full.firstFlow() + 2 * full.lastFlow()) / 3);
        stageHead = full.head(bestFlow) / stages();
        bestEfficiency = trimming.given().stream()
                .flatMap(each -> each.bestPoint(1, Blend.DENSITY, Atmosphere.STANDARD_GRAVITY).stream())
                .mapToDouble(point -> point.efficiency().orElseThrow()).max().orElse(Double.NaN);
    }

    /** What the maker allows; else the smallest diameter with curves; else the usual 85 %. */
    private double allowedRatio() {
        if (type.getDiameter() == null || type.getImpeller() == ImpellerKind.AXIAL) {
            return 1;
        } else if (type.getSmallestDiameter() != null) {
            return type.getSmallestDiameter() / trimming.full().diameter().orElseThrow();
        }
        return trimming.given().size() > 1 ? trimming.smallestGivenRatio() : TrimLaw.USUAL_LIMIT;
    }

    public String name() {
        return model.name();
    }

    /** The same pump under another name. */
    synchronized CataloguePump named(String name) {
        PumpType copy = EcoreUtil.copy(type);
        copy.setName(name);
        return new CataloguePump(copy, source, remarks, leastStages);
    }

    public String source() {
        return source;
    }

    public List<Finding> remarks() {
        return remarks;
    }

    /** The largest impeller on water. */
    public PumpModel model() {
        return model;
    }

    /** The largest sphere that it passes, m, if that is known. */
    public synchronized Optional<Double> freePassage() {
        return Optional.ofNullable(type.getFreePassage());
    }

    public synchronized boolean hasCurvesFor(Varied varied) {
        return type.getVariants().stream().anyMatch(variant -> variant.getVaried() == varied);
    }

    public int stages() {
        return model.build().stages();
    }

    /** The highest efficiency of any of its impellers; NaN if it is not known. */
    public double bestEfficiency() {
        return bestEfficiency;
    }

    /** The smallest diameter that may be chosen, over the largest; 1 if it cannot be trimmed. */
    public double lowestRatio() {
        return lowestRatio;
    }

    /** The fewest of its stages that give this share of the head of all; a multistage pump keeps two or more. */
    public int stagesFor(double share) {
        return (int) Math.min(stages(), Math.max(leastStages, Math.ceil(stages() * share)));
    }

    /** The stages that give a head, m, at the best point. */
    public int stagesAtBest(double head) {
        return stagesFor(head / (stages() * stageHead));
    }

    /** How far a duty is from the best point: the logarithm of the greater of the two quotients. */
    public double distanceFrom(double flow, double head) {
        double heads = stagesAtBest(head) * stageHead / head;
        return Math.log(Math.max(Math.max(flow / bestFlow, bestFlow / flow), Math.max(heads, 1 / heads)));
    }

    public Trim trim(double ratio) {
        return trimming.to(ratio);
    }

    /** The figures on water at a share of the largest diameter. */
    public Blend figures(double ratio) {
        return ratio == 1 ? full : trimming.to(ratio).figures();
    }

    /** A new type for a project, with so many of the stages and at a share of the largest diameter. */
    public PumpType type(int stages, double ratio) {
        TrimmedTypes types = new TrimmedTypes(withStages(stages));
        return types.with(types.trimming().to(ratio));
    }

    /** Head and power go with the number of stages. That is an estimate, since the casing's losses do not. */
    private synchronized PumpType withStages(int stages) {
        PumpType copy = EcoreUtil.copy(type);
        if (stages != stages()) {
            double share = (double) stages / stages();
            Stream.concat(copy.getPoints().stream(), copy.getVariants().stream().flatMap(v -> v.getPoints().stream()))
                    .forEach(point -> {
                        Optional.ofNullable(point.getHead()).ifPresent(head -> point.setHead(share * head));
                        Optional.ofNullable(point.getShaftPower()).ifPresent(w -> point.setShaftPower(share * w));
                    });
            copy.setStages(stages);
            copy.setEstimated(true);
            copy.setName(name() + ", " + stages + " stages");
        }
        return copy;
    }
}
