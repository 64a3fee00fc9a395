package dev.srfistrings.costs.fork;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.srfistrings.api.Backend;
import dev.srfistrings.costs.findings.Finding;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The forked JVM. It answers a backend's name with the plan of its tasks, and a task's index with the findings. */
public final class ForkMain {
    /** Enough to measure a backend that recurses once for each of 100,000 appends. */
    private static final long STACK_BYTES = 64 << 20;

    private final PrintStream answers;
    private final List<Task> tasks = new ArrayList<>();

    private ForkMain(PrintStream answers) {
        this.answers = answers;
    }

    /** Serves requests until standard input ends, so that this JVM never outlives the judge. */
    public static void main(String[] arguments) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
        ForkMain fork = new ForkMain(System.out);
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        ExecutorService worker =
                Executors.newSingleThreadExecutor(work -> new Thread(null, work, "probe", STACK_BYTES));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            Object request = Wire.decode(line);
            worker.execute(() -> fork.serve(request));
        }
        Runtime.getRuntime().halt(0);
    }

    private void serve(Object request) {
        try {
            List<List<Finding>> answer =
                    request instanceof Integer index ? List.of(tasks.get(index).run()) : plan((String) request);
            answers.println("\n" + Wire.encode(answer));
            answers.flush();
        } catch (Throwable fatal) {
            System.err.println(fatal);
            Runtime.getRuntime().halt(1);
        }
    }

    private List<List<Finding>> plan(String name) {
        Backend backend = Backend.named(name);
        tasks.addAll(new Operations(backend).tasks());
        tasks.addAll(Sweep.tasks(backend));
        tasks.addAll(new Storage(backend).tasks());
        return tasks.stream().map(Task::blanks).toList();
    }
}
