package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Shrinker;
import dev.srfistrings.conformance.scheme.Str;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the call once for each of many characters, each a string of its own, in a single expression. */
record Sweep(String variable, Str chars) implements Dressing {
    @Override
    public Call applyTo(Call sketch) {
        if (chars.length() == 1 && sketch.parts().get(variable) instanceof Part.Chars string) {
            return sketch.with(variable, string.withChars(chars));
        }
        Map<String, Part> parts = new LinkedHashMap<>(sketch.parts());
        parts.remove(variable);
        Object strings = form("quote", chars.chars().mapToObj(Str::of).toList());
        parts.put("swept", new Part.Fixed(strings));
        Object template =
                form("map", form("lambda", form(variable), sketch.signature().template()), "swept");
        return Call.of(sketch.signature().withTemplate(template), sketch.argumentCount(), parts);
    }

    @Override
    public Stream<Dressing> simpler(Call sketch) {
        return Shrinker.halves(chars.length())
                .limit(2)
                .map(cut -> new Sweep(variable, chars.slice(cut.start(), cut.end())));
    }
}
