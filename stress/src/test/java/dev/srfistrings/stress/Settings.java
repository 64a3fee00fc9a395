package dev.srfistrings.stress;

import java.util.List;
import java.util.regex.Pattern;

/** What the command line may set. */
public final class Settings {
    public static final boolean SHORT = Boolean.getBoolean("stress.short");
    public static final int SEED = Integer.getInteger("stress.seed", 135);

    private static final Pattern ONLY = Pattern.compile(System.getProperty("stress.only", ".*"));

    private Settings() {}

    /** Returns the backends or fuzz targets whose names {@code stress.only} matches. */
    public static <T> List<T> chosen(List<T> all) {
        List<T> chosen = all.stream()
                .filter(one -> ONLY.matcher(one.toString()).matches())
                .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("stress.only=" + ONLY + " matches none of " + all);
        }
        return chosen;
    }
}
