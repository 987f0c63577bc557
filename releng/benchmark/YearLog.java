import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;

/**
 * Writes a made-up pump's curves, and a year's log of four such pumps with a row every minute, into a folder. The
 * pumps have lost 0, 3, 6 and 9 % of their head. They lift 20 m, against 10 m of losses at 300 l/s.
 */
public final class YearLog {

    private static final int PUMPS = 4;
    private static final int MINUTES = 365 * 24 * 60;
    private static final double SHUT_OFF = 45;
    private static final double DROOP = 0.0012;
    private static final double RESISTANCE = 10.0 / (300 * 300);
    private static final Random NOISE = new Random(1);

    private YearLog() {
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        StringBuilder curves = new StringBuilder("Speed,1480 rpm\nFlow [l/s],Head [m],Shaft power [kW]\n");
        for (int flow = 0; flow <= 160; flow += 20) {
            curves.append(flow + "," + rounded(SHUT_OFF - DROOP * flow * flow) + "," + power(flow, 1) + "\n");
        }
        Files.writeString(folder.resolve("pump.csv"), curves);
        try (Writer log = Files.newBufferedWriter(folder.resolve("log.csv"))) {
            log.write("Time,Sump level [m],Delivery pressure [bar]");
            for (int pump = 1; pump <= PUMPS; pump++) {
                log.write(",P# flow [l/s],P# speed [rpm],P# shaft power [kW]".replace("#", String.valueOf(pump)));
            }
            for (int minute = 0; minute < MINUTES; minute++) {
                log.write("\n" + row(minute));
            }
        }
    }

    private static String row(int minute) {
        double level = 0.5 * Math.sin(minute / 37.0);
        double speed = 0.93 + 0.06 * Math.sin(minute / 101.0);
        int running = 1 + minute / 240 % 3;
        double[] flows = new double[PUMPS];
        double low = 0;
        double high = SHUT_OFF;
        for (int step = 0; step < 30; step++) {
            double head = (low + high) / 2;
            double total = 0;
            for (int pump = 0; pump < PUMPS; pump++) {
                double spare = SHUT_OFF * speed * speed - head / (1 - 0.03 * pump);
                flows[pump] = (pump + minute / 1440) % PUMPS < running ? Math.sqrt(Math.max(0, spare) / DROOP) : 0;
                total += flows[pump];
            }
            if (20 - level + RESISTANCE * total * total > head) {
                low = head;
            } else {
                high = head;
            }
        }
        StringBuilder row = new StringBuilder(LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes(minute) + ","
                + rounded(level) + "," + read((low + level) * 0.0979));
        for (double flow : flows) {
            row.append(flow > 0 ? "," + read(flow) + "," + rounded(1480 * speed) + "," + read(power(flow, speed))
                    : ",0,0,0");
        }
        return row.toString();
    }

    private static double power(double flow, double speed) {
        return (18 + 0.22 * flow / speed) * speed * speed * speed;
    }

    /** With a scatter of 1 %. */
    private static double read(double value) {
        return rounded(value * (1 + 0.01 * NOISE.nextGaussian()));
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }
}
