package org.volute.ui.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogTable;
import org.volute.model.Logged;

class ColumnTableTest {

    private static final int READ_AS = 2;
    private static final int OF = 3;

    private List<ColumnRole> roles = List.of(new ColumnRole("Flow 1.1", Logged.FLOW, "1.1", "l/s"),
            new ColumnRole("Power 1.1", Logged.UNUSED, "1.1", "kW"),
            new ColumnRole("Power 1.2", Logged.UNUSED, "1.2", "kW"),
            new ColumnRole("Price 1", Logged.UNUSED, "P1", ""));

    private void choose(int row, int column, String option) {
        ColumnTable table = new ColumnTable(roles.stream()
                .map(role -> new LogTable.Column(role, role.heading(), "1", Optional.empty())).toList(), roles,
                List.of("P1", "P2"), changed -> roles = changed);
        table.edit(row, () -> table.cell(row, column).accept(option));
    }

    @Test
    void theLikeColumnsOfOtherPumpsFollow() {
        choose(1, READ_AS, "Electrical power");
        assertThat(roles).extracting(ColumnRole::content)
                .containsExactly(Logged.FLOW, Logged.INPUT_POWER, Logged.INPUT_POWER, Logged.UNUSED);
    }

    @Test
    void allColumnsOfAPumpFollowItsNewName() {
        choose(0, OF, "P1");
        assertThat(roles).extracting(ColumnRole::pump).startsWith("P1", "P1", "1.2");
    }
}
