package org.volute.field;

import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.duty.Prices;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Value;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.Uncertain;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** Figures with their uncertainty, for tables and for sentences. */
final class Figures {

    private Figures() {
    }

    /** The figure, and beside it its uncertainty. */
    static Stream<Value> of(String name, String label, Quantity quantity, Uncertain figure, boolean estimated) {
        // Money alone is shown with all its digits. Rounding the others here would set a table against its sentence.
        double uncertainty = quantity == Quantity.COUNT ? Rounding.significant(figure.uncertainty(), 2)
                : figure.uncertainty();
        return Stream.of(Value.of(name, label, quantity.of(figure.value())).estimatedIf(estimated),
                Value.of(name + "_uncertainty", "±", quantity.of(uncertainty)).estimatedIf(estimated));
    }

    /** "92.1 ± 1.4 %". */
    static Text percent(Uncertain share) {
        return Text.of("{} ± {} %", Rounding.fixed(100 * share.value(), 1),
                Rounding.fixed(100 * share.uncertainty(), 1));
    }

    /** "21.3 m ± 0.4 m". */
    static Text head(Uncertain head) {
        return Text.of("{} ± {}", Quantity.HEAD.of(head.value()), Quantity.HEAD.of(head.uncertainty()));
    }

    /** "1200 EUR". An amount that follows from a log is not known to more digits. */
    static Text money(double amount, Prices prices) {
        return Text.of("{} {}", Rounding.grouped(Rounding.text(amount, 2)), prices.currency());
    }

    static String names(List<PumpRecord> pumps) {
        return Wording.list(pumps.stream().map(pump -> pump.pump().name()).toList());
    }
}
