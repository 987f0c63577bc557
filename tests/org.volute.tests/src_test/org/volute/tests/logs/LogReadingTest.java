package org.volute.tests.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Inputs;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.log.OpenLog;
import org.volute.engine.log.PumpState;
import org.volute.engine.log.RowKind;
import org.volute.engine.log.StationLog;
import org.volute.engine.offer.ProjectOffer;
import org.volute.model.Logged;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** Logs as plants save them, to their figures. */
class LogReadingTest {

    private static final Offset<Double> EXACTLY = within(1e-9);

    @TempDir
    private Path folder;

    private StationLog read(String text) {
        return Logs.read(Logs.file(folder, text), "");
    }

    private static double at(StationLog log, String pump, Logged content, int row) {
        return log.of(pump, content).orElseThrow().at(row);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P1 flow [l/s]                | FLOW              | P1
            Pump 2 Flow (m3/h)           | FLOW              | P2
            flow_2_l_s                   | FLOW              | P2
            Q2 in m3/h                   | FLOW              | P2
            Pump flow 1.2 m3/h           | FLOW              | 1.2
            Förderstrom Pumpe 3 [m³/h]   | FLOW              | P3
            Total pump flow FT-101 [gpm] | FLOW              |
            Pump B head [ft]             | HEAD              | B
            Differential pressure [bar]  | HEAD              |
            Wet well level [m AOD]       | SUCTION_LEVEL     |
            Outfall level [m]            | DELIVERY_LEVEL    |
            P-01 discharge pressure psig | DELIVERY_PRESSURE | P1
            Suction pressure [bar(g)]    | SUCTION_PRESSURE  |
            P1 speed [Hz]                | FREQUENCY         | P1
            P1 speed [%]                 | RELATIVE_SPEED    | P1
            n [1/min]                    | SPEED             |
            P2 shaft power [kW]          | SHAFT_POWER       | P2
            P2 active power [kW]         | INPUT_POWER       | P2
            P1 running                   | RUNNING           | P1
            Pump efficiency 1.1 [kW]     | UNUSED            | 1.1
            Power [kW]                   | UNUSED            |
            P2 [kW]                      | UNUSED            | P2
            Inflow [m3/15 min]           | UNUSED            |
            P1 flow setpoint [l/s]       | UNUSED            | P1
            P1 seal water flow [l/min]   | UNUSED            | P1
            P1+P2 flow [l/s]             | UNUSED            | P1
            Reservoir level [m]          | UNUSED            |
            h [m]                        | UNUSED            |
            Level [%]                    | UNUSED            |
            Suction pressure [bara]      | UNUSED            |
            Pressure [bar]               | UNUSED            |
            Flow [m3]                    | UNUSED            |
            """)
    void aColumnIsUsedOnlyWhereItsHeadingIsCertain(String heading, Logged content, String pump) {
        ColumnRole role = OpenLog.of(Logs.file(folder, "Time;" + heading + "¶2025-03-01 10:00;1"), Optional.empty(),
                Projects.empty(), Product.ENGINES).roles().get(1);
        assertThat(role.content()).isEqualTo(content);
        assertThat(role.pump()).isEqualTo(pump == null ? "" : pump);
    }

    @Test
    void theUserSaysWhatTheHeadingsLeaveOpen() {
        Path file = Logs.file(folder, "FT101,Pump efficiency 1 [kW],Pump efficiency 2 [kW],dp [bar]¶20,11,12,2.5");
        assertThat(Logs.said(Logs.read(file, ""))).contains("'Pump efficiency 2 [kW]' are not read", "a power");
        StationLog log = Logs.read(file, "FT101=flow of Pump 2 in l/s; pump efficiency *=input-power, 4=of P2");
        assertThat(at(log, "P2", Logged.FLOW, 0)).isCloseTo(0.02, EXACTLY);
        assertThat(at(log, "P1", Logged.INPUT_POWER, 0)).isCloseTo(11_000, EXACTLY);
        assertThat(at(log, "P2", Logged.HEAD, 0)).isCloseTo(2.5e5 / 998.2 / 9.80665, within(0.02));
        assertThatThrownBy(() -> Logs.read(file, "FT101=flow")).hasMessageContaining("'FT101' has no unit");
        assertThatThrownBy(() -> Logs.read(file, "FT1=flow")).hasMessageContaining("no column 'FT1'");
        assertThatThrownBy(() -> Logs.read(file, "FT101=flwo")).hasMessageContaining("cannot be 'flwo'");
        assertThatThrownBy(() -> Logs.read(file, "*efficiency*=input-power of P1")).hasMessageContaining("the same");
    }

    @Test
    void titlesMergedHeadingsUnitsAndSumsAreToldFromReadings() {
        StationLog log = read("Station;North¶Exported;3.3.2025¶;;Pump 1;;Pump 2;¶Date;Time;Flow;Head;Flow;Head¶"
                + ";;l/s;m;m3/h;ft¶2.3.2025;10:00;20,5;30;72;100¶1.3.2025;10:00;21;29;36;50¶Total;;41,5;;108;");
        assertThat(log.size()).isEqualTo(2);
        assertThat(log.time(0)).isEqualTo(Logs.START.plusHours(10).toEpochSecond(ZoneOffset.UTC));
        assertThat(at(log, "P1", Logged.FLOW, 1)).isCloseTo(0.0205, EXACTLY);
        assertThat(at(log, "P2", Logged.HEAD, 0)).isCloseTo(15.24, EXACTLY);
        assertThat(Logs.said(log)).contains("Line 8 is left out");
    }

    @Test
    void aDecimalMarkThatShowsLateSettlesTheWholeColumn() {
        IntFunction<String> rows = minute -> minute < 400 ? "@;1,250" : "@;1,5";
        assertThat(at(read(Logs.minutes("Time;Flow [m3/s]", 401, rows)), "P1", Logged.FLOW, 0)).isEqualTo(1.25);
        assertThat(at(read(Logs.minutes("Time;Flow [m3/s]", 401, minute -> minute < 400 ? "@;1,250" : "@;1.5")), "P1",
                Logged.FLOW, 0)).isEqualTo(1250);
        assertThatThrownBy(() -> read(Logs.minutes("Time;Flow [m3/s]", 400, rows)))
                .hasMessageContaining("Line 2, column 2: '1,250' can be read in two ways");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aTextOfSeveralBlocksIsReadWhole(String encoding) throws IOException {
        String remark = "x".repeat(390);
        Path file = Files.write(folder.resolve("long.txt"), Logs.minutes("Zeit\tFörderstrom [m³/s]\tText", 2700,
                minute -> "@\t" + (1000 + minute) + "\t" + remark).replace("¶", "\r\n").getBytes(encoding));
        StationLog log = Logs.read(file, "");
        assertThat(IntStream.range(0, 2700).map(row -> (int) at(log, "P1", Logged.FLOW, row) - row)).containsOnly(1000);
    }

    @Test
    void rowsThatNameTheirPumpBecomeItsReadings() {
        StationLog spots = read("Pump,Flow [l/s],Head [m]¶1,20,30¶2,22,28¶1,25,26¶,27,24");
        assertThat(at(spots, "P1", Logged.HEAD, 2)).isEqualTo(26);
        assertThat(at(spots, "P1", Logged.HEAD, 3)).isEqualTo(24);
        assertThat(spots.state("P1", 1)).isEqualTo(PumpState.STANDING);
        assertThat(read("Time,Pump,Flow [l/s]¶2025-03-01 10:00,1,20¶2025-03-01 10:00,2,21").size()).isEqualTo(1);
        assertThat(read("Date,Pump,Flow [l/s]¶2025-03-01,1,20¶2025-03-01,2,21").size()).isEqualTo(2);
        StationLog log = read(Logs.minutes("Time,Pump,Flow [l/s]", 30, minute -> "@,North,20¶@,South,30"));
        assertThat(log.size()).isEqualTo(30);
        assertThat(at(log, "South", Logged.FLOW, 29)).isCloseTo(0.03, EXACTLY);
    }

    @Test
    void whatCouldBeMisreadIsRefusedOrLeftOut() {
        assertThatThrownBy(() -> read("Flow [l/s],Head [m]¶20,5,30,1¶21,5,29,0")).hasMessageContaining("decimal marks");
        assertThatThrownBy(() -> read("Flow [l/s],Head [m]¶20,30¶Head [m],Flow [l/s]¶28,22"))
                .hasMessageContaining("Line 3, column 1: The headings start again");
        assertThatThrownBy(() -> read("Flow F1 [l/s],Flow F2 [l/s]¶20,30")).hasMessageContaining("--log-columns");
        assertThatThrownBy(() -> read("Time,Tag,Value¶10:00,FT1,20¶10:00,PT1,3")).hasMessageContaining("each tag");
        assertThatThrownBy(() -> read("Notes")).hasMessageContaining("log.csv: No table");
        assertThat(read(Logs.minutes("Time,Flow [l/s],Head [m]", 5, minute -> minute < 4 ? "@,125,30" : "@,12")).size())
                .isEqualTo(4);
        assertThat(read("Flow [l/s],Head [m],Note¶20,30,\"6 pipe¶22,28,").size()).isEqualTo(2);
    }

    @Test
    void theProjectKeepsThePlaceAndTheColumnsAndNoticesAChange() throws IOException {
        Path job = Files.createDirectory(folder.resolve("job"));
        Project project = Projects.empty();
        StationLog first = Logs.read(project, Logs.given(Logs.file(job, "A,B¶20,30"), "A=flow in l/s; B=head in m"));
        ((ProjectOffer) first.keep().orElseThrow()).change().accept(project);
        ProjectFiles files = new ProjectFiles(Product.ENGINES);
        files.save(project, Cases.BASE, job.resolve("a.volute"));

        Path moved = Files.move(job, folder.resolve("moved"));
        Project opened = files.open(moved.resolve("a.volute")).project();
        Logs.file(moved, "B,New,A¶31,1,21");
        assertThat(at(Logs.read(opened, Inputs.NONE), "P1", Logged.FLOW, 0)).isCloseTo(0.021, EXACTLY);
        assertThat(Logs.read(opened, Inputs.NONE).keep()).isEmpty();
        assertThatThrownBy(() -> Logs.read(project, Inputs.NONE)).hasMessageContaining("no longer at " + job);
        Logs.file(moved, "A,C¶21,31");
        assertThatThrownBy(() -> Logs.read(opened, Inputs.NONE)).hasMessageContaining("has no column 'B'");
    }

    @Test
    void theCommandSavesWhatItWasTold() throws IOException {
        Path log = Files.writeString(folder.resolve("a.csv"), Files.readString(Product.example(
                "readings/synthetic-station-log.csv")).replaceFirst("(?i)P1 flow \\[(.*?)]", "FT101 [$1]"));
        Path saved = folder.resolve("a.volute");
        double ratio = Product.volute("field {} --log {} --log-columns {} --format csv -o {}",
                Product.example("running-station.volute"), log, "FT101=flow of P1", saved)
                .number("field", "P1", "head_ratio");
        assertThat(saved).content().contains("place=\"a.csv\"", "As measured").doesNotContain("log-columns");
        Run again = Product.volute("field {} --format csv", saved);
        assertThat(again.number("field", "P1", "head_ratio")).isEqualTo(ratio);
        assertThat(again.out()).contains("FT101");
    }

    /** The figures are those of the workbook's first row of readings. */
    @Test
    void theRealLogsTrapsAreNotFallenInto() {
        Path file = Product.data("field/blominmaki-log.xlsx");
        StationLog guessed = Logs.read(file, "");
        assertThat(guessed.pumps()).containsExactly("1.1", "1.2", "1.3", "1.4", "2.1", "2.2", "2.3", "2.4");
        assertThat(guessed.of("1.4", Logged.INPUT_POWER)).isEmpty();
        assertThat(Logs.said(guessed)).contains("'Pump efficiency 1.1 [kW]'").doesNotContain("Inflow");
        StationLog log = Logs.read(file, "Pump efficiency *=input-power");
        assertThat(log.shared(Logged.FLOW).orElseThrow().at(0) * 3600).isCloseTo(4515.64, within(0.01));
        assertThat(log.shared(Logged.SUCTION_LEVEL).orElseThrow().at(0)).isCloseTo(2.3715, within(1e-4));
        assertThat(at(log, "1.4", Logged.INPUT_POWER, 0)).isCloseTo(400_251, within(1.0));
        assertThat(at(log, "1.4", Logged.FREQUENCY, 0)).isCloseTo(49.618, within(1e-3));
        assertThat(log.duration(0)).isEqualTo(900);
        assertThat(log.count("1.3", RowKind.USED)).isZero();
    }
}
