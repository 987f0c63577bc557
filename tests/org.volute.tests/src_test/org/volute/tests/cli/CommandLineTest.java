package org.volute.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.volute.tests.Product.volute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** The commands on a pump with H = 40 m − 4000·Q² and an efficiency that peaks at 80 % at 50 l/s. */
class CommandLineTest {

    private static final String STATION = "--pump {} --speed 1450rpm --static-head 20m --loss 10m@50l/s ";

    @TempDir
    private Path folder;
    private Path curve;

    @BeforeEach
    void writeCurve() throws IOException {
        curve = Files.writeString(folder.resolve("pump.csv"), """
                Flow [l/s],Head [m],Efficiency [%],NPSHr [m]
                0,40,0,2
                25,37.5,60,2.25
                50,30,80,3
                75,17.5,60,4.25
                """);
    }

    @Test
    void textGivesTheAnswerThenTheGravestCheckThenWarningsAndThenTheRest() {
        assertThat(volute("solve " + STATION + "--suction-lift 9m", curve).out()).containsSubsequence("\nPumps\n",
                "\nChecks\n  - NPSH margin: failed", "\nFindings\n  - error.cavitation", "\nCavitation\n",
                "\nMethods and assumptions\n", "under Findings, near the top.");
        assertThat(volute("compare " + STATION + "--flow 35l/s", curve).out())
                .containsSubsequence("takes the least power", "\nChecks\n", "\nAt one flow\n");
    }

    @Test
    void stationOptionsBuildAStation() {
        Run run = volute("solve " + STATION + "--suction-lift 3m --suction-loss 2m@100l/s --format csv", curve);
        assertThat(run.out()).startsWith("kind,id,quantity,value\n");
        assertThat(run.number("pump", "P1", "flow_m3s")).isCloseTo(0.05, within(1e-7));
        assertThat(run.number("pump", "P1", "efficiency")).isCloseTo(0.8, within(1e-5));
        // Water at 20 °C: 998.2 kg/m³ and 2339 Pa.
        assertThat(run.number("pump", "P1", "shaft_power_w")).isCloseTo(18_354, within(2.0));
        assertThat(run.number("pump", "P1", "npsh_available_m")).isCloseTo(10.112 - 3 - 0.5, within(1e-3));
    }

    @Test
    void theLossIsThatOfAllPumpsTogether() {
        Run run = volute("solve " + STATION + "--count 2 --suction-lift -2m --suction-loss 1m@50l/s --format csv",
                curve);
        assertThat(run.number("pump", "P2", "flow_m3s")).isCloseTo(Math.sqrt(20.0 / 20_000), within(1e-7));
        assertThat(run.number("pump", "P2", "npsh_available_m")).isCloseTo(10.112 + 2 - 1.6, within(1e-3));
    }

    @Test
    void hotWaterLosesNpsh() {
        // At 80 °C: 971.8 kg/m³ and 47 414 Pa.
        assertThat(volute("solve " + STATION + "--temperature 176F --format csv", curve)
                .number("pump", "P1", "npsh_available_m")).isCloseTo(5.657, within(2e-3));
    }

    /** The Hydraulic Institute's example: 110 m³/h, 77 m and 68 % at 2950 rpm give C_Q 0.938 and 36.4 kW. */
    @Test
    void aViscousLiquidGetsCorrectedCurves() throws IOException {
        Files.writeString(curve, "Q [m3/h],H [m],Efficiency [%]\n0,95,0\n55,90.5,51\n110,77,68\n165,54.5,51\n");
        Run run = volute("solve --pump {} --speed 2950rpm --static-head 0m --loss 72.2m@103.2m3/h --density 900kg/m3 "
                + "--viscosity 120cSt --format csv", curve);
        assertThat(run.number("pump", "P1", "flow_m3s")).isCloseTo(0.938 * 110 / 3600, withinPercentage(0.2));
        assertThat(run.number("pump", "P1", "shaft_power_w")).isCloseTo(36_400, withinPercentage(0.3));
        assertThat(run.text("pump", "P1", "shaft_power_estimated")).isEqualTo("true");
        assertThat(run.findings()).contains("info.viscous-correction");
    }

    @Test
    void aSpeedOtherThanTheFilesScalesTheCurve() throws IOException {
        Files.writeString(curve, "Speed,2900 rpm\n" + Files.readString(curve));
        assertThat(volute("solve --pump {} --speed 1450rpm --static-head 5m --loss 10m@50l/s --format csv", curve)
                .number("pump", "P1", "flow_m3s")).isCloseTo(0.025, within(1e-7));
    }

    @Test
    void unitsMayStandApartAndBeAmerican() {
        Run run = volute("solve --pump {} --speed 1450 rpm --static-head 65.6168 ft --loss 10 m@792.516 gpm "
                + "--units us", curve);
        assertThat(run.out()).containsPattern("Flow \\[gpm] +792\\.5\\n").containsPattern("Head \\[ft] +98\\.43\\n");
    }

    @Test
    void aSavedStationGivesTheSameFigures() {
        Path project = folder.resolve("station.volute");
        String options = STATION + "--count 2 --suction-lift 1m --suction-loss 0.3m@50l/s --flow 40l/s --format csv";
        assertThat(volute("new {} " + options, project, curve).status()).isZero();
        assertThat(volute("compare {} --format csv", project).out()).contains("method,speed,speed_ratio")
                .isEqualTo(volute("compare " + options, curve).out());
    }

    @Test
    void replacingAProjectKeepsTheOldOne() throws IOException {
        Path project = Files.writeString(folder.resolve("station.volute"), "a day's work");
        assertThat(volute("new {} " + STATION + "--format csv", project, curve).findings()).contains("info.replaced");
        assertThat(folder.resolve("station.volute.~1~")).hasContent("a day's work");
        assertThat(volute("new {} " + STATION + "--format csv", project, curve).findings()).isEmpty();
    }

    @Test
    void aCaseChangesTheBase() {
        Path example = Product.example("lift-station.volute");
        assertThat(volute("solve {} --format csv", example).number("pump", "P2", "flow_m3s")).isZero();
        Run both = volute("solve {} --case {} --format csv", example, "Both pumps");
        assertThat(both.number("pump", "P2", "flow_m3s")).isPositive()
                .isCloseTo(both.number("pump", "P1", "flow_m3s"), within(1e-9));
        volute("solve {} --case Winter", example).isRefused(2, "no case called 'Winter'", "Both pumps");
    }

    @Test
    void anIdOfTwoKindsOfEngineHasOneKeyInJson() {
        assertThat(volute("plugins --format json").out()).contains("\"kind\" : [ \"control-method\", \"study\" ]");
    }

    @Test
    void jsonHoldsTheSameValuesAsCsv() throws IOException {
        Map<String, String> leaves = new HashMap<>();
        try (JsonParser json = new JsonFactory()
                .createParser(volute("solve " + STATION + "--format json", curve).out())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    leaves.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        assertThat(volute("solve " + STATION + "--format csv", curve).rows().stream().skip(1))
                .hasSizeGreaterThan(20).allSatisfy(row -> assertThat(leaves).containsEntry(
                        "/values/" + row.get(0) + "/" + row.get(1) + "/" + row.get(2), row.get(3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hu-HU", "de-DE", "tr-TR"})
    void outputIsTheSameInEveryLocale(String tag) {
        Supplier<String> outputs = () -> Stream.of("text", "csv", "json").map(format -> volute("compare " + STATION
                + "--flow 30l/s --units metric --format " + format, curve).out()).collect(Collectors.joining());
        String expected = outputs.get();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(outputs.get()).contains("shaft_power_w").isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aNameIsNoFormulaInASpreadsheet() throws IOException {
        Path project = folder.resolve("named.volute");
        Files.writeString(project, Files.readString(Product.example("lift-station.volute"))
                .replace("name=\"Header\"", "name=\"=1+1\"").replace("name=\"P1\"", "name=\"a,&quot;b\""));
        Run run = volute("solve {} --format csv", project);
        assertThat(run.find("node", "'=1+1", "head_m")).isPresent();
        assertThat(run.find("pump", "a,\"b", "head_m")).isPresent();
    }

    @Test
    void removingAnEngineRemovesOnlyItsOwnOutput() {
        Engines fewer = new Engines(Product.ENGINES.all(Engine.class).stream()
                .filter(engine -> !Set.of("bypass", "cavitation").contains(engine.id())).toList());
        assertThat(volute(fewer, "compare " + STATION + "--flow 30l/s --format csv", curve).out())
                .contains("method,throttle", "method,speed").doesNotContain("bypass");
        assertThat(volute(fewer, "solve " + STATION + "--format csv", curve).out()).contains("pump,P1,head_m")
                .doesNotContain("npsh_available");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --static-head 20 --loss 10m@50l/s                          | --static-head: '20' needs a unit. Use one of: m
            --static-head 20bar --loss 10m@50l/s                       | 'bar' in '20bar' is not a unit of head
            --static-head NaNm --loss 10m@50l/s                        | --static-head: 'NaNm'
            --static-head 20m                                          | --loss is missing
            --static-head 20m --loss 10m                               | --loss: '10m' must be a head at a flow
            --static-head 20m --loss 10m@0l/s                          | --loss: The flow must be more than 0
            --static-head 20m --loss -1m@50l/s                         | --loss: The head must be at least 0
            --static-head 20m --loss 10m@50l/s --count 0               | --count: It must be at least 1
            --static-head 20m --loss 10m@50l/s --count 1.5             | not a whole number
            --static-head 20m --loss 10m@50l/s --temperature 300C      | --temperature: It must be at most 200.0 °C
            --static-head 20m --loss 10m@50l/s --density 900kg/m3      | --viscosity is missing
            --static-head 20m --loss 10m@50l/s --suction-loss 1m@50l/s | --suction-lift is missing
            --static-head 2m --loss 1m@5l/s --suction-lift 1m --suction-loss 2m@5l/s | more than --loss
            --static-head 20m --loss 10m@50l/s --format xml            | --format
            --static-head 20m --loss 10m@50l/s --colour red            | Unknown option
            --static-head 20m --loss 10m@50l/s other.volute            | not both
            """)
    void badOptionsAreNamed(String options, String message) {
        volute("solve --pump {} --speed 1450rpm " + options, curve).isRefused(2, message);
    }

    @Test
    void whatIsMissingIsNamed() {
        volute("compare " + STATION, curve).isRefused(2, "--flow is missing");
        volute("compare " + STATION + "--flow -3l/s", curve).isRefused(2, "--flow", "more than 0");
        volute("solve --pump {} --static-head 20m --loss 10m@50l/s", curve).isRefused(2, "--speed is missing");
        volute("solve " + STATION, folder.resolve("none.csv")).isRefused(2, "none.csv", "no such file");
        volute("solve {}", folder).isRefused(2, "folder");
        volute("solve {}", curve).isRefused(2, "pump.csv", ".volute");
        volute("solve").isRefused(2, "Give a FILE");
        volute("sovle").isRefused(2, "sovle");
        volute("new {} " + STATION, folder.resolve("no/such.volute"), curve).isRefused(2, "folder does not exist");
    }
}
