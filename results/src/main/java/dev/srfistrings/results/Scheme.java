package dev.srfistrings.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An outside Scheme that was judged.
 *
 * @param limits what it lacks of what R7RS leaves optional, as phrases
 * @param times empty unless they were measured
 */
public record Scheme(
        String name, @Nullable String version, List<Import> imports, List<String> limits, List<Time> times) {
    public Scheme {
        Fields.present("name", name);
        imports = Fields.list(imports);
        limits = Fields.list(limits);
        times = Fields.list(times);
    }

    /** Returns the name, with the version if that is known. */
    public String title() {
        return version == null ? name : name + " " + version;
    }

    /** Returns this Scheme with other {@link #times}. */
    public Scheme withTimes(List<Time> times) {
        return new Scheme(name, version, imports, limits, times);
    }

    /** The source that loads one library. */
    public record Import(String library, String source) {
        public Import {
            Fields.present("library", library);
            Fields.present("source", source);
        }
    }

    /** The processor time of one everyday call. */
    public record Time(String library, String call, double nanos) {
        public Time {
            Fields.present("library", library);
            Fields.present("call", call);
            Fields.amount("nanos", nanos);
        }
    }
}
