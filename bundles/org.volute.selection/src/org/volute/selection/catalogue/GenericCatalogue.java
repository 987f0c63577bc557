package org.volute.selection.catalogue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.volute.engine.NoSolutionException;
import org.volute.model.PumpType;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * Pumps from formulas, made when first asked for. A name ends in the best point, in m³/h and m for each stage, and the
 * speed in rpm: "Generic end-suction 100-25/2900".
 */
public enum GenericCatalogue {

    FIFTY_HERTZ(new GenericRanges(new int[] {2900, 1450, 960, 730, 580, 480, 365, 290, 245},
            new int[] {2980, 1480, 990, 740, 590, 490, 420, 370, 295, 245})),
    SIXTY_HERTZ(new GenericRanges(new int[] {3500, 1750, 1170, 875, 700, 580, 440, 350, 290, 245},
            new int[] {3570, 1780, 1185, 890, 710, 590, 505, 445, 355, 295, 245}));

    private final GenericRanges ranges;
    private final Map<PumpKind, Catalogue> kinds = new EnumMap<>(PumpKind.class);
    private Catalogue catalogue;
    private Catalogue nonClog;

    GenericCatalogue(GenericRanges ranges) {
        this.ranges = ranges;
    }

    /** The pumps for clean liquids, but for those that only a borehole calls for. */
    public synchronized Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = Catalogue.of(Stream.of(PumpKind.values()).filter(kind -> kind != PumpKind.BOREHOLE)
                    .flatMap(kind -> catalogue(kind).pumps().stream()).toList(), List.of());
        }
        return catalogue;
    }

    public synchronized Catalogue catalogue(PumpKind kind) {
        return kinds.computeIfAbsent(kind, unmade -> of(ranges.of(kind), kind == PumpKind.HIGH_PRESSURE ? 5 : 2));
    }

    /**
     * The borehole pumps that go into a casing of this inner diameter, m.
     *
     * @throws NoSolutionException if there is none
     */
    public Catalogue borehole(double casing) {
        List<PumpType> types = ranges.borehole(casing);
        if (types.isEmpty()) {
            throw new NoSolutionException(Text.of("No generic pump goes into a casing of {}. The smallest is of 4 "
                    + "inches.", Quantity.DIAMETER.of(casing)));
        }
        return of(types, 2);
    }

    /** The submersible sewage pumps. */
    public synchronized Catalogue nonClog() {
        if (nonClog == null) {
            nonClog = of(ranges.nonClog(), 1);
        }
        return nonClog;
    }

    private static Catalogue of(List<PumpType> types, int leastStages) {
        return Catalogue.of(types.stream()
                .map(type -> new CataloguePump(type, "the generic catalogue", List.of(), leastStages)).toList(),
                List.of());
    }
}
