package org.volute.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

class GridTest {

    private static final Value FLOW = Value.of("flow", "Flow", Quantity.FLOW.of(0.01));
    private static final Value.Figure HEAD = Value.of("head", "Head", Quantity.HEAD.of(3.048));
    private static final Value RUNNING = Value.of("running", "Running", false);

    private static List<List<String>> words(Grid grid) {
        return grid.rows().stream().map(row -> row.stream().map(Grid.Cell::text).toList()).toList();
    }

    @Test
    void rowsWithDifferentValuesShareColumnsInTheirOwnOrder() {
        Grid grid = Grid.of(Table.of("", "pump", "Pump", List.of(Table.Row.of("P1", List.of(RUNNING, HEAD)),
                Table.Row.of("P2", List.of(RUNNING, FLOW, HEAD.estimatedIf(true))))), UnitSystem.US);
        assertThat(grid.headings()).containsExactly("Pump", "Running", "Flow [gpm]", "Head [ft]");
        assertThat(words(grid)).containsExactly(List.of("P1", "no", "", "10.00"),
                List.of("P2", "no", "158.5", "≈10.00"));
        assertThat(grid.remarks()).singleElement().asString().contains("estimated");
    }

    @Test
    void aSheetIsTurnedAndSentencesStandBelowIt() {
        Value reason = Value.of("reason", "Why not",
                Text.of("It would need {} more than the pump has.", HEAD.measure()));
        Grid grid = Grid.of(Table.sheet("", "method", "Method", List.of(Table.Row.of("A", List.of(FLOW)),
                Table.Row.of("B", List.of(reason)))), UnitSystem.METRIC);
        assertThat(grid.headings()).containsExactly("Method", "A", "B");
        assertThat(words(grid)).containsExactly(List.of("Flow [m³/h]", "36.00", ""));
        assertThat(grid.remarks()).containsExactly("B: It would need 3.05 m more than the pump has.");
    }

    @Test
    void aSentenceThatHoldsForSeveralRowsStandsOnce() {
        Value reason = Value.of("reason", "Why not", Text.of("It would need far more head than the pump has."));
        Grid grid = Grid.of(Table.of("", "method", "Method", List.of(Table.Row.of("A", List.of(FLOW, reason)),
                Table.Row.of("B", List.of(FLOW, reason)))), UnitSystem.METRIC);
        assertThat(grid.remarks()).containsExactly("A and B: It would need far more head than the pump has.");
    }
}
