package org.volute.tests.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Inputs;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.log.LogInputs;
import org.volute.engine.log.PumpState;
import org.volute.engine.log.RowKind;
import org.volute.engine.log.StationLog;
import org.volute.model.Logged;
import org.volute.model.Project;
import org.volute.model.Tank;
import org.volute.model.meta.Projects;
import org.volute.tests.Product;

/** Faults that are planted in a log are counted, each under its reason; and a drawdown gives the flow. */
class LogScreeningTest {

    @TempDir
    private Path folder;

    /** Flow, frequency and power of a pump that runs from minute 10 to 109. */
    private static String row(int minute) {
        if (minute < 10 || minute >= 110) {
            return minute == 3 ? "@,40,0,0,Good" : "@,0.2,0,1.5,Good";
        }
        double flow = minute >= 70 && minute < 95 ? 44 : 40 + 0.01 * minute;
        double frequency = 42 + 0.05 * minute + (minute >= 80 ? 2 : 0);
        String sound = "@," + flow + "," + frequency + "," + (20 + 0.1 * minute);
        return switch (minute) {
            case 20 -> "@,,43,22,Good";
            case 22 -> "@,-9999,43,22,Good";
            case 24 -> "@,I/O Timeout,43,22,Good";
            case 26 -> sound + ",Bad";
            case 30 -> "@,400,43.5,23,Good";
            case 35 -> "@,0,43.75,23,Good";
            case 40 -> "@,20,22,12,Good";
            case 50 -> "@,40.5,44.5,#N/A,Good";
            case 60 -> sound + ",Good¶" + sound + ",Good";
            default -> sound + ",Good";
        };
    }

    @Test
    void eachFaultIsCountedUnderItsReason() {
        StationLog log = Logs.read(Logs.file(folder, Logs.minutes(
                "Time,P1 flow [l/s],P1 frequency [Hz],P1 input power [kW],Quality", 120, LogScreeningTest::row)), "");
        assertThat(Stream.of(RowKind.values()).collect(Collectors.toMap(kind -> kind, kind -> log.count("P1", kind))))
                .containsExactlyInAnyOrderEntriesOf(Map.of(RowKind.STANDING, 19, RowKind.CONTRADICTORY, 1,
                        RowKind.START_OR_STOP, 3, RowKind.MISSING, 1, RowKind.MARKED_BAD, 3, RowKind.OUT_OF_RANGE, 1,
                        RowKind.NO_FLOW, 1, RowKind.FROZEN, 25, RowKind.NO_DRAWDOWN, 0, RowKind.USED, 66));
        assertThat(Logs.said(log)).contains("1 row is left out, since an earlier",
                "power of P1 is missing or bad in 1");
        assertThat(log.isSteady(10)).isFalse();
        assertThat(log.isSteady(11)).isTrue();
    }

    @Test
    void aStopAndAStartMayFallIntoTwoRows() {
        StationLog log = Logs.read(Logs.file(folder, Logs.minutes("Time,Frequency [Hz]", 30,
                minute -> Map.of(10, "@,27", 11, "@,15").getOrDefault(minute, "@,48"))), "");
        assertThat(IntStream.range(0, 30).filter(row -> !log.isSteady(row))).containsExactly(10, 11);
    }

    @Test
    void aGapCountsForNoHours() {
        StationLog log = Logs.read(Logs.file(folder, Logs.minutes("Time,Flow [l/s]", 160,
                minute -> minute >= 20 && minute < 140 ? "" : "@,20")), "");
        assertThat(IntStream.range(0, log.size()).mapToDouble(log::duration).sum()).isEqualTo(40 * 60);
        assertThat(Logs.said(log)).contains("no rows for 2.00 h");
    }

    @Test
    void aReadingAgainstAShutValveCountsOnlyIfThePumpIsKnownToRun() {
        assertThat(Logs.read(Logs.file(folder, "Flow [l/s],Head [m],Speed [rpm]¶0,35,1450¶20,30,1450"), "")
                .state("P1", 0)).isEqualTo(PumpState.STEADY);
        assertThat(Logs.read(Logs.file(folder, "Flow [l/s],Head [m]¶0,20¶20,30"), "").state("P1", 0))
                .isEqualTo(PumpState.STANDING);
    }

    /** π/4·2.4²·0.5·(1/95 + 1/310) m³/s. */
    @Test
    void aTimedDrawdownGivesTheFlow() {
        Inputs given = Logs.given(Logs.file(folder, "Drawdown [m],Pumping time [s],Filling time [s]¶0.5,95,310"), "");
        assertThatThrownBy(() -> Logs.read(Projects.empty(), given)).hasMessageContaining("--well-area");
        Project project = new ProjectFiles(Product.ENGINES).open(Product.example("sewage-lift-station.volute"))
                .project();
        project.getInstallation().getEquipment().stream().filter(Tank.class::isInstance).map(Tank.class::cast)
                .min(Comparator.comparingDouble(Tank::getElevation)).orElseThrow().setDiameter(2.4);
        StationLog log = Logs.read(project, given);
        assertThat(log.of(log.pumps().get(0), Logged.FLOW).orElseThrow().at(0)).isCloseTo(0.03111, within(5e-6));
        assertThat(log.flowIsFromDrawdown()).isTrue();
    }

    /** Two pumps of 30 and 24 l/s take turns at a well of 12 m² with 10 l/s flowing in. */
    @Test
    void aLoggedLevelGivesEachPumpsFlow() {
        double[] level = {91};
        StationLog log = Logs.read(Projects.empty(), Logs.given(Logs.file(folder, Logs.minutes(
                "Time,Sump level [m],P1 running,P2 running", 110, minute -> {
                    int pump = minute % 30 < 20 ? 0 : 1 + minute / 30 % 2;
                    String row = "@," + level[0] + (pump == 1 ? ",ON" : ",OFF") + (pump == 2 ? ",1" : ",0");
                    level[0] += 60 * (0.010 - List.of(0.0, 0.030, 0.024).get(pump)) / 12;
                    return row;
                })), "").with(LogInputs.WELL_AREA, 12));
        assertThat(log.of("P1", Logged.FLOW).orElseThrow().at(25)).isCloseTo(0.030, within(1e-9));
        assertThat(log.of("P2", Logged.FLOW).orElseThrow().at(55)).isCloseTo(0.024, within(1e-9));
        assertThat(log.count("P1", RowKind.USED)).isEqualTo(16);
    }
}
