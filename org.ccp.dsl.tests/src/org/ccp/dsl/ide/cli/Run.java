package org.ccp.dsl.ide.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The outcome of one command, run in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final String MONKEY = ROOT.resolve("examples/monkey.ccp").toString();

    static final String CLEAN = "Fluent(tür). Action(öffne). Precond(öffne, -tür). Effect(öffne, true, tür).";
    static final String WARNING = "Fluent(p). Causes(p, p). Action(wait). Precond(wait, true).";
    static final String ERROR = "Fluent(p).\nCauses(p, -q).\n";

    static Run of(String... arguments) {
        return in(ROOT, "", arguments);
    }

    static Run piping(String input, String... arguments) {
        return in(ROOT, input, arguments);
    }

    static Run in(Path folder, String input, String... arguments) {
        var out = new ByteArrayOutputStream();
        Run run = writingTo(out, folder, input, arguments);
        return new Run(run.status(), out.toString(UTF_8), run.err());
    }

    static Run writingTo(OutputStream out, Path folder, String input, String... arguments) {
        var err = new ByteArrayOutputStream();
        int status =
                Main.run(new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, folder), arguments);
        return new Run(status, "", err.toString(UTF_8));
    }

    /** The command in a process of its own, with a heap of 1 GiB. */
    static ProcessBuilder process(List<String> javaOptions, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ArrayList<>(List.of(java, "-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("ccp.classpath"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    static Run refusal(String message) {
        return new Run(2, "", "ccp: error: " + message + "\n");
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
