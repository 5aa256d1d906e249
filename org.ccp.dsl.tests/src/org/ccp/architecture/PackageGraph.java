package org.ccp.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Which packages each of our packages uses, as the JDK's {@code jdeps} reads it from compiled classes. */
record PackageGraph(Map<String, Set<String>> uses) {
    private static final Pattern EDGE = Pattern.compile("(?m)^\\s+(org\\.ccp\\S*)\\s+->\\s+(\\S+)");

    /** The graph of the bundles that hold these classes. */
    static PackageGraph of(Class<?>... members) {
        Stream<String> bundles = Arrays.stream(members).map(member -> Path.of(URI.create(member.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString());
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        out,
                        out,
                        Stream.concat(Stream.of("-verbose:package"), bundles).toArray(String[]::new));
        assertThat(status).as(report.toString()).isZero();

        Map<String, Set<String>> uses = new TreeMap<>();
        EDGE.matcher(report.toString()).results().forEach(edge -> uses.computeIfAbsent(
                        edge.group(1), user -> new TreeSet<>())
                .add(edge.group(2)));
        return new PackageGraph(uses);
    }

    /** Every "user -> used" whose user matches the pattern. */
    List<String> edgesFrom(String pattern) {
        return uses.keySet().stream()
                .filter(user -> user.matches(pattern))
                .flatMap(user -> uses.get(user).stream().map(used -> user + " -> " + used))
                .toList();
    }

    PackageGraph without(Predicate<String> excluded) {
        Map<String, Set<String>> rest = new TreeMap<>(uses);
        rest.keySet().removeIf(excluded);
        return new PackageGraph(rest);
    }

    /** Every "user -> used" that is part of a cycle. */
    List<String> edgesOnCycles() {
        return uses.keySet().stream()
                .flatMap(user -> uses.get(user).stream()
                        .filter(used -> reachableFrom(used).contains(user))
                        .map(used -> user + " -> " + used))
                .toList();
    }

    private Set<String> reachableFrom(String start) {
        Set<String> reached = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            uses.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
