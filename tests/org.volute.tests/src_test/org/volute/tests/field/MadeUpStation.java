package org.volute.tests.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

import org.volute.tests.Product;
import org.volute.tests.Run;

/**
 * Writes the log of two pumps with H = 50·s² − 4000·Q² and P = 12·s³ + 240·Q·s² kW, at 1500 rpm, from closed forms.
 * They are drawn against 25 m and 8 m at 100 l/s. The noise drifts, so that readings that follow each other are alike.
 */
final class MadeUpStation {

    static final String DRAWN = "--count 2 --static-head 25m --loss 8m@100l/s";
    /** Of water at 20 °C, N/m³. */
    static final double WEIGHT = 998.2 * 9.80665;
    static final int ROWS = 480;

    private static final double MEMORY = 0.8;

    double[] head = {0.9, 1};
    double[] power = {1.06, 1};
    double staticHead = 25;
    double resistance = 800;
    double noise = 0.01;
    double meterGain = 1;
    /** By which the first pump's head ratio falls from the first row to the last. */
    double decline;
    /** By which both head ratios are lower while the sump's level is below zero. */
    double starved;
    boolean gauged = true;
    IntToDoubleFunction speed = row -> 0.92 + 0.07 * Math.sin(row * Math.PI / 12);
    /** Which pumps run: 1, 2, or 3 for both. */
    IntUnaryOperator running = row -> 1 + row / 10 % 3;
    IntToDoubleFunction level = row -> 0;

    private final Path folder;
    private final Random random;
    private final double[] drift = new double[6];

    MadeUpStation(Path folder, long seed) {
        this.folder = folder;
        random = new Random(seed);
    }

    static double curveHead(double flow, double speed) {
        return 50 * speed * speed - 4000 * flow * flow;
    }

    static double curvePower(double flow, double speed) {
        return (12e3 * speed + 240e3 * flow) * speed * speed;
    }

    Path curves() throws IOException {
        StringBuilder table = new StringBuilder("Speed,1500 rpm\nFlow [l/s],Head [m],Shaft power [kW]\n");
        for (int flow = 0; flow <= 100; flow += 10) {
            table.append(String.format(Locale.ROOT, "%d,%.4f,%.4f%n", flow, curveHead(flow / 1e3, 1),
                    curvePower(flow / 1e3, 1) / 1e3));
        }
        return Files.writeString(folder.resolve("pump.csv"), table);
    }

    /** A row every hour. */
    Path log() throws IOException {
        StringBuilder table = new StringBuilder("Time,Sump level [m]");
        for (String pump : List.of("P1", "P2")) {
            table.append((",# flow [l/s],# speed [rpm],# shaft power [kW]" + (gauged ? ",# head [m]" : ""))
                    .replace("#", pump));
        }
        for (int row = 0; row < ROWS; row++) {
            table.append('\n').append(LocalDateTime.of(2025, 3, 1, 0, 0).plusHours(row).toString().replace('T', ' '))
                    .append(String.format(Locale.ROOT, ",%.3f", level.applyAsDouble(row)));
            appendPumps(table, row);
        }
        return Files.writeString(folder.resolve("log.csv"), table);
    }

    Run field(String options) throws IOException {
        return Product.volute("field --pump {} --log {} --format csv " + options, curves(), log());
    }

    private void appendPumps(StringBuilder table, int row) {
        double low = 0;
        double high = 50;
        for (int i = 0; i < 50; i++) {
            double tried = (low + high) / 2;
            double total = flow(0, row, tried) + flow(1, row, tried);
            if (staticHead - level.applyAsDouble(row) + resistance * total * total > tried) {
                low = tried;
            } else {
                high = tried;
            }
        }
        double ratio = speed.applyAsDouble(row);
        for (int pump = 0; pump < 2; pump++) {
            double flow = flow(pump, row, low);
            double on = flow > 0 ? 1 : 0;
            table.append(String.format(Locale.ROOT, ",%.3f,%.2f,%.3f", 1e3 * meterGain * flow * noisy(3 * pump),
                    on * 1500 * ratio, on * power[pump] * curvePower(flow, ratio) / 1e3 * noisy(3 * pump + 1)));
            if (gauged) {
                table.append(String.format(Locale.ROOT, ",%.3f", on * low * noisy(3 * pump + 2)));
            }
        }
    }

    private double flow(int pump, int row, double against) {
        double ratio = head[pump] - (pump == 0 ? decline * row / ROWS : 0)
                - (level.applyAsDouble(row) < 0 ? starved : 0);
        return (running.applyAsInt(row) >> pump & 1) == 0 ? 0
                : Math.sqrt(Math.max(0, curveHead(0, speed.applyAsDouble(row)) - against / ratio) / 4000);
    }

    private double noisy(int instrument) {
        drift[instrument] = MEMORY * drift[instrument] + Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
        return 1 + noise * drift[instrument];
    }
}
