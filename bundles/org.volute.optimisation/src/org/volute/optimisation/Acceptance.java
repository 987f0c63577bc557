package org.volute.optimisation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.Inputs;

/**
 * The faults that a design may have.
 *
 * @param waived the checks that may even fail
 * @param marginal those that may be marginal
 */
record Acceptance(Set<String> waived, Set<String> marginal, boolean anyMarginal) {

    static final String ANY_MARGINAL = "marginal";

    /** What the user accepts. Doubts about the input are no design's fault. */
    static Acceptance of(Inputs inputs) {
        List<String> ids = DesignInputs.listed(inputs, DesignInputs.ACCEPT);
        return new Acceptance(Set.copyOf(ids), Set.of("input-data"), ids.contains(ANY_MARGINAL));
    }

    boolean accepts(Fault fault) {
        return !fault.missesDuty() && waived.contains(fault.id())
                || !fault.isFailure() && (anyMarginal || marginal.contains(fault.id()));
    }

    boolean acceptsAll(List<Fault> faults) {
        return faults.stream().allMatch(this::accepts);
    }

    List<Fault> objections(List<Fault> faults) {
        return faults.stream().filter(fault -> !accepts(fault)).toList();
    }

    /** With these faults too, each at its level. */
    Acceptance with(List<Fault> faults) {
        return new Acceptance(joined(waived, faults.stream().filter(Fault::isFailure)),
                joined(marginal, faults.stream()), anyMarginal);
    }

    private static Set<String> joined(Set<String> ids, Stream<Fault> more) {
        return Stream.concat(ids.stream(), more.map(Fault::id)).collect(Collectors.toUnmodifiableSet());
    }
}
