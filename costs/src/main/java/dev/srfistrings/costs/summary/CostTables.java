package dev.srfistrings.costs.summary;

import dev.srfistrings.costs.CostRun;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Prints each backend's table as its verdicts come. A backend's rows wait until those before it are done. */
public final class CostTables implements CostRun.Watcher {
    private final Consumer<List<String>> printer;
    private final List<String> backends;
    private final Map<String, List<Finding>> findings = new LinkedHashMap<>();
    private final Set<String> finished = new HashSet<>();
    private int printedBackends;
    private int printedFindings;

    public CostTables(Consumer<List<String>> printer, List<String> backends) {
        this.printer = printer;
        this.backends = backends;
        backends.forEach(backend -> findings.put(backend, new ArrayList<>()));
    }

    @Override
    public synchronized void found(String backend, Finding finding) {
        if (!finished.contains(backend)) {
            findingsOf(backend).add(finding);
            printWhatIsDue();
        }
    }

    @Override
    public synchronized void finished(String backend) {
        finished.add(backend);
        printWhatIsDue();
    }

    /** Prints the rows that were waiting, takes no more, and returns all that was found. */
    public synchronized CostRun close() {
        backends.forEach(this::finished);
        return new CostRun(findings);
    }

    private void printWhatIsDue() {
        while (printedBackends < backends.size()) {
            String backend = backends.get(printedBackends);
            List<Finding> own = findingsOf(backend);
            for (; printedFindings < own.size(); printedFindings++) {
                if (printedFindings == 0) {
                    printer.accept(CostLines.heading(backend, own.get(0) instanceof OperationCost));
                }
                if (own.get(printedFindings) instanceof OperationCost cost) {
                    printer.accept(List.of(CostLines.row(cost)));
                }
            }
            if (!finished.contains(backend)) {
                break;
            }
            printer.accept(CostLines.tallies(own));
            printedBackends++;
            printedFindings = 0;
        }
    }

    private List<Finding> findingsOf(String backend) {
        return findings.getOrDefault(backend, List.of());
    }
}
