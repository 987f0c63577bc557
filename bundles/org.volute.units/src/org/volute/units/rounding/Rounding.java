package org.volute.units.rounding;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Rounds numbers as they are written in decimal, halves away from zero. Texts have no exponent and a decimal point
 * whatever the locale. What is not finite stays as it is, and is written as a dash.
 */
public final class Rounding {

    private static final String NONE = "–";
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    /** Leading digits below 9.4 never round up to 10. */
    private static final double NO_CARRY = Math.log10(9.4);
    private static final String GROUP_SEPARATOR = "\u00a0";

    private Rounding() {
    }

    /** The number to so many significant digits. */
    public static double significant(double number, int digits) {
        return Double.isFinite(number) ? decimal(number, digits).doubleValue() : number;
    }

    /** The least number of so many significant digits that is not below this one. */
    public static double up(double number, int digits) {
        return Double.isFinite(number) ? rounded(number, digits, RoundingMode.CEILING).doubleValue() : number;
    }

    /** A finite number to so many significant digits, without trailing zeros. */
    public static BigDecimal decimal(double number, int digits) {
        return rounded(number, digits, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    /** At most so many significant digits: 1250, 0.3. */
    public static String text(double number, int digits) {
        return Double.isFinite(number) ? decimal(number, digits).toPlainString() : NONE;
    }

    /** Exactly so many decimals: 0.30. */
    public static String fixed(double number, int decimals) {
        double scaled = decimals >= 0 && decimals < POWERS.length ? Math.abs(number) * POWERS[decimals] : Double.NaN;
        // Only near a half do the decimal digits have to be worked out, which takes far longer.
        if (scaled < 1e11 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-3) {
            long whole = Math.round(scaled);
            StringBuilder text = new StringBuilder().append(whole);
            while (text.length() <= decimals) {
                text.insert(0, '0');
            }
            if (decimals > 0) {
                text.insert(text.length() - decimals, '.');
            }
            return (number < 0 && whole > 0 ? text.insert(0, '-') : text).toString();
        }
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString() : NONE;
    }

    /** So many significant digits, but every digit before the point and no more than so many behind it. */
    public static String padded(double number, int digits, int mostDecimals) {
        if (!Double.isFinite(number)) {
            return NONE;
        }
        if (Math.abs(number) < 0.5 * Math.pow(10, -mostDecimals)) {
            return "0";
        }
        return fixed(number, Math.max(0, Math.min(mostDecimals, digits - beforePoint(number, digits))));
    }

    /** How many digits stand before the point after rounding; minus the zeros behind it for a small number. */
    private static int beforePoint(double number, int digits) {
        double logarithm = Math.log10(Math.abs(number));
        double decade = Math.floor(logarithm);
        if (logarithm - decade > 1e-9 && logarithm - decade < NO_CARRY) {
            return (int) decade + 1;
        }
        BigDecimal rounded = decimal(number, digits);
        return rounded.precision() - rounded.scale();
    }

    /** A number of five digits or more, with a no-break space between its thousands. Nobody takes it for a point. */
    public static String grouped(String number) {
        int start = number.startsWith("-") ? 1 : 0;
        int end = number.contains(".") ? number.indexOf('.') : number.length();
        if (end - start <= 4) {
            return number;
        }
        StringBuilder grouped = new StringBuilder(number);
        for (int at = end - 3; at > start; at -= 3) {
            grouped.insert(at, GROUP_SEPARATOR);
        }
        return grouped.toString();
    }

    /** A figure that {@link #grouped} has made, as a spreadsheet reads it. */
    public static String ungrouped(String figure) {
        return figure.replaceAll("(?<=\\d)" + GROUP_SEPARATOR + "(?=\\d)", "");
    }

    private static BigDecimal rounded(double number, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(number).round(new MathContext(digits, mode));
    }
}
