package dev.srfistrings.reports.bugs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.reports.Samples;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BugTest {
    @ParameterizedTest
    @CsvSource({"characters special-characters value, value", "sizes characters, sizes"})
    void aRuleOfTheProceduresOwnSpeaksBeforeAGeneralOne(String points, String speaker) {
        List<RuleResult> rules = Arrays.stream(points.split(" "))
                .map(point -> Samples.rule("mine", "srfi13.string-pad." + point, Status.FAIL))
                .toList();

        assertEquals(
                "srfi13.string-pad." + speaker, Bug.in(rules).get(0).first().rule());
    }
}
