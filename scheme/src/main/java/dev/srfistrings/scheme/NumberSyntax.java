package dev.srfistrings.scheme;

import gnu.math.Complex;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RatNum;
import gnu.math.RealNum;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** R7RS's notation for numbers. Kawa's own also has units and quaternions, which would take the place of symbols. */
final class NumberSyntax {
    private static final Pattern PREFIX = Pattern.compile("#[ei](#[bodx])?|#[bodx](#[ei])?");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([esfdl][+-]?[0-9]+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("[+-](inf|nan)\\.0");

    /** An exact number with a larger exponent would fill the memory. */
    private static final int MOST_EXPONENT_DIGITS = 6;

    private enum Exactness {
        AS_WRITTEN,
        EXACT,
        INEXACT
    }

    private final int radix;
    private final Exactness exactness;

    private NumberSyntax(int radix, Exactness exactness) {
        this.radix = radix;
        this.exactness = exactness;
    }

    /** Returns null for what is no number. A prefix overrides the radix. */
    static @Nullable Numeric parse(String token, int radix) {
        String text = token.toLowerCase(Locale.ROOT);
        if (!text.startsWith("#")) {
            return new NumberSyntax(radix, Exactness.AS_WRITTEN).complex(text);
        }
        Matcher prefix = PREFIX.matcher(text);
        if (!prefix.lookingAt()) {
            return null;
        }
        int chosenRadix = switch (prefix.group().replaceAll("[#ei]", "")) {
            case "b" -> 2;
            case "o" -> 8;
            case "d" -> 10;
            case "x" -> 16;
            default -> radix;
        };
        Exactness exactness = switch (prefix.group().replaceAll("[^ei]", "")) {
            case "e" -> Exactness.EXACT;
            case "i" -> Exactness.INEXACT;
            default -> Exactness.AS_WRITTEN;
        };
        return new NumberSyntax(chosenRadix, exactness).complex(text.substring(prefix.end()));
    }

    static String format(Complex number, int radix) {
        if (number instanceof DFloNum real) {
            return inexact(real, radix);
        }
        if (number instanceof RealNum) {
            return number.toString(radix);
        }
        String real = format(number.re(), radix);
        String imaginary = format(number.im(), radix);
        String parts = (number.re() instanceof IntNum && number.re().isZero() ? "" : real.replace("#i", ""))
                + imaginary.replace("#i", "").replaceFirst("^(?![+-])", "+").replaceFirst("^(.)1$", "$1")
                + "i";
        return real.startsWith("#i") || imaginary.startsWith("#i") ? "#i" + parts : parts;
    }

    /** Only radix 10 has a point. */
    private static String inexact(DFloNum real, int radix) {
        double value = real.doubleValue();
        if (radix != 10 && Double.isFinite(value)) {
            return (Math.copySign(1, value) < 0 ? "#i-" : "#i")
                    + DFloNum.toExact(Math.abs(value)).toString(radix);
        }
        String usual = DFloNum.toString(value);
        return usual.contains("E") ? withExponent(value) : usual;
    }

    /** R7RS asks for the fewest digits that read back, and before Java 19 the JDK sometimes gives more. */
    private static String withExponent(double value) {
        BigDecimal exact = new BigDecimal(Math.abs(value));
        BigDecimal rounded = BigDecimal.ZERO;
        for (int count = 1; Double.parseDouble(rounded.toString()) != Math.abs(value); count++) {
            rounded = exact.round(new MathContext(count)).stripTrailingZeros();
        }
        String digits = rounded.unscaledValue().toString();
        return (value < 0 ? "-" : "") + digits.charAt(0) + "." + (digits.length() > 1 ? digits.substring(1) : "0") + "e"
                + (digits.length() - 1 - rounded.scale());
    }

    private @Nullable Numeric complex(String text) {
        RealNum whole = real(text);
        if (whole != null) {
            return whole;
        }
        int at = text.indexOf('@');
        if (at < 0) {
            return text.endsWith("i") ? rectangular(text.substring(0, text.length() - 1)) : null;
        }
        RealNum magnitude = real(text.substring(0, at));
        RealNum angle = real(text.substring(at + 1));
        if (magnitude == null || angle == null) {
            return null;
        }
        Complex polar = angle.isExact() && angle.isZero() ? magnitude : Complex.polar(magnitude, angle);
        return exactness == Exactness.EXACT ? polar.toExact() : polar;
    }

    /** The imaginary part begins at a sign, which may also be an exponent's. */
    private @Nullable Numeric rectangular(String text) {
        for (int sign = text.length() - 1; sign >= 0; sign--) {
            if (text.charAt(sign) == '+' || text.charAt(sign) == '-') {
                RealNum real = real(sign == 0 ? "0" : text.substring(0, sign));
                RealNum imaginary = real(text.substring(sign) + (sign == text.length() - 1 ? "1" : ""));
                if (real != null && imaginary != null) {
                    return Complex.make(real, imaginary);
                }
            }
        }
        return null;
    }

    private @Nullable RealNum real(String text) {
        boolean isNegative = text.startsWith("-");
        RatNum size = ratio(isNegative || text.startsWith("+") ? text.substring(1) : text);
        if (size != null) {
            RealNum chosen = exactness == Exactness.INEXACT ? DFloNum.valueOf(size.doubleValue()) : size;
            return isNegative ? chosen.rneg() : chosen;
        }
        if (NOT_FINITE.matcher(text).matches() && exactness != Exactness.EXACT) {
            double infinity = isNegative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return DFloNum.valueOf(text.contains("nan") ? Double.NaN : infinity);
        }
        return radix == 10 && DECIMAL.matcher(text).matches() ? decimal(text.replaceFirst("[sfdl]", "e")) : null;
    }

    private @Nullable RealNum decimal(String text) {
        if (exactness != Exactness.EXACT) {
            return DFloNum.valueOf(Double.parseDouble(text));
        }
        if (text.matches(".*e[+-]?0*[1-9][0-9]{" + MOST_EXPONENT_DIGITS + ",}")) {
            return null;
        }
        BigDecimal value = new BigDecimal(text);
        IntNum digits = IntNum.valueOf(value.unscaledValue().toString());
        IntNum scale = IntNum.power(IntNum.ten(), Math.abs(value.scale()));
        return value.scale() > 0 ? RatNum.make(digits, scale) : IntNum.times(digits, scale);
    }

    private @Nullable RatNum ratio(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return natural(text);
        }
        IntNum numerator = natural(text.substring(0, slash));
        IntNum denominator = natural(text.substring(slash + 1));
        return numerator == null || denominator == null || denominator.isZero()
                ? null
                : RatNum.make(numerator, denominator);
    }

    private @Nullable IntNum natural(String digits) {
        for (int index = 0; index < digits.length(); index++) {
            if (digits.charAt(index) > 'z' || Character.digit(digits.charAt(index), radix) < 0) {
                return null;
            }
        }
        return digits.isEmpty() ? null : IntNum.valueOf(digits, radix);
    }
}
