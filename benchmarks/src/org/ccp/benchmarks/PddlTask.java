package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.importing.ImportInput;
import org.ccp.dsl.importing.ImportResult.ImportedFile;
import org.ccp.dsl.importing.PddlImport;

/** A PDDL problem with its domain. */
record PddlTask(Path domain, Path problem) {
    /** The tasks in a folder, from the smallest files to the largest. Files are paired by their names. */
    static List<PddlTask> in(Path folder) throws IOException {
        List<PddlTask> tasks = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.sorted().forEach(file -> domainOf(file).ifPresent(domain -> tasks.add(new PddlTask(domain, file))));
        }
        tasks.sort(Comparator.comparingLong(PddlTask::size));
        return tasks;
    }

    private static Optional<Path> domainOf(Path file) {
        String name = file.getFileName().toString();
        if (!name.endsWith(".pddl") || name.contains("domain")) {
            return Optional.empty();
        }
        return Stream.of(
                        name.replace(".pddl", "-domain.pddl"),
                        name.substring(0, 3) + "-domain.pddl",
                        "domain_" + name,
                        "domain-" + name,
                        "domain.pddl")
                .map(file::resolveSibling)
                .filter(Files::exists)
                .findFirst();
    }

    private long size() {
        return domain.toFile().length() + problem.toFile().length();
    }

    /** Imports the task literally into the folder, and returns its problem file. */
    Path importInto(Path folder) throws IOException {
        List<ImportedFile> files = PddlImport.of(
                        ImportInput.read(domain), List.of(ImportInput.read(problem)), folder, Cancellation.NEVER)
                .files();
        Files.createDirectories(folder);
        for (ImportedFile file : files) {
            Files.writeString(folder.resolve(file.name()), file.text());
        }
        return folder.resolve(files.get(1).name());
    }
}
