package org.ccp.benchmarks;

import static org.ccp.benchmarks.Table.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times {@code ccp compile} and {@code ccp plan} from the start of its process to the end. */
final class WholeProcess {
    private static final int RUNS = 5;
    private static final double MEGABYTE = 1e6;

    private final Path root;
    private final Path scratch;
    private final Inputs inputs;
    private final ProcessTimer timer;
    private double floor;

    WholeProcess(Path root, Path scratch, Inputs inputs) {
        this.root = root;
        this.scratch = scratch;
        this.inputs = inputs;
        this.timer = new ProcessTimer(scratch);
    }

    void print(boolean withClingo) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Expense bare =
                timer.measure(RUNS, java, "-cp", System.getProperty("java.class.path"), BareXtext.class.getName());
        Expense three = compile(inputs.blocks(3));
        floor = three.seconds();
        Table.start("Input", "Time", "Peak memory", "Output", "Ratio", "Target");
        row("bare Xtext start", bare, "", "");
        double start = floor / bare.seconds();
        row("blocks 3", three, format("%.2f × Xtext", start), "at most 1.5: " + Table.verdict(start <= 1.5));
        Expense thirty = target("blocks 30", inputs.blocks(30), 2);
        Expense hundred = target("blocks 100", inputs.blocks(100), 4);
        target("logistics 8", inputs.logistics(8), 4);
        target("sokoban 10", inputs.sokoban(10), 8);
        target("power network 50", inputs.network(50), 3);
        target("founded gears 200", Inputs.foundedGears(200), 3);
        if (withClingo) {
            Expense clingo = clingo(30);
            double ratio = clingo.seconds() / thirty.seconds();
            row("clingo, blocks 30", clingo, format("%.0f × CCP", ratio), "at least 40: " + Table.verdict(ratio >= 40));
        }
        shape("blocks 100, six named in rules", inputs.namedBlocks(100));
        shape("chain of 1,000 rules", Inputs.chain(1000));
        shape("the same, all conditional", Inputs.conditionalChain(1000));
        shape("50 cycles of two gears", Inputs.gears(100));
        for (int ranks : List.of(8, 13)) {
            shape("cards " + ranks, LiteralTask.cards(ranks).whole());
        }
        shape("robot 10", LiteralTask.robot(10).whole());
        System.out.println(format(
                "%nFrom 30 to 100 blocks, the output grows %.1f times, the time %.1f times and the memory %.1f times.",
                hundred.output() / thirty.output(),
                hundred.seconds() / thirty.seconds(),
                hundred.memory() / thirty.memory()));
    }

    /** The seconds that the smallest domain took in {@link #print}. */
    double floor() {
        return floor;
    }

    /** Exports with parameters, whose time should not depend on the objects and facts. */
    void printExports(CompetitionInputs competition) throws IOException, InterruptedException {
        Table.start("Export as PDDL", "Time", "Peak memory", "Output", "Ratio", "Target");
        export("blocks 3", inputs.blocks(3));
        export("blocks 100", inputs.blocks(100));
        export("cards 60, past the limit on instances", LiteralTask.cards(60).whole());
        export("depot, 2 crates", competition.depot(2));
        export("depot, 80 crates", competition.depot(80));
        export("barman, 3 shots", competition.barman(3));
        export("barman, 40 shots", competition.barman(40));
        export("rovers, 1 rover and 4 waypoints", competition.rovers(1, 4));
        export("rovers, 10 and 50", competition.rovers(10, 50));
        export("rovers, 14 and 100", competition.rovers(14, 100));
        for (String hard : List.of("export-times-out", "export-chain-times-out")) {
            String domain = Files.readString(root.resolve("org.ccp.dsl.tests/domains/reported/" + hard + ".ccp"));
            Expense cost = compile(domain, "--format", "pddl");
            double more = cost.seconds()
                    - compile(domain, "--format", "pddl", "--ground").seconds();
            row(hard, cost, format("%.1f s more than `--ground`", more), "at most 3 s: " + Table.verdict(more <= 3));
        }
    }

    /** Checks and compiles domains whose rules form one large cycle. */
    void printCycles() throws IOException, InterruptedException {
        Table.start("Cycles", "Time", "Peak memory", "Output", "Ratio", "Target");
        cycle("switched network 11", CycleInputs.switchedNetwork(11));
        cycle("open gears 5", CycleInputs.openGears(5));
    }

    private void cycle(String name, String domain) throws IOException, InterruptedException {
        Path input = Files.writeString(scratch.resolve("input.ccp"), domain);
        Expense cost = timer.measure(RUNS, root.resolve("ccp").toString(), "check", input.toString());
        row("`check`, " + name, cost, timesFloor(cost), "at most 4: " + Table.verdict(cost.seconds() <= 4 * floor));
        target("`compile`, " + name, domain, 10);
    }

    /** Plans with the embedded planner, which includes the replay of the plan. */
    void printPlans(PlanningInputs problems) throws IOException, InterruptedException {
        Table.start("Plan", "Time", "Peak memory", "Steps", "Ratio");
        plan("blocks 10", problems.blocks(10));
        plan("logistics 2", problems.logistics(2));
        plan("eight puzzle", PlanningInputs.eightPuzzle());
        plan("blocks 14, `--fast`", problems.blocks(14), "--fast");
        plan("logistics 4, `--fast`", problems.logistics(4), "--fast");
    }

    private void plan(String name, String domain, String... options) throws IOException, InterruptedException {
        Path input = Files.writeString(scratch.resolve("input.ccp"), domain);
        List<String> command = new ArrayList<>(
                List.of(root.resolve("ccp").toString(), "plan", input.toString(), "--problem", "timed"));
        command.addAll(List.of(options));
        Expense cost = timer.measure(RUNS, command.toArray(String[]::new));
        Table.row(
                name,
                format("%.2f s", cost.seconds()),
                format("%.0f MB", cost.memory() / MEGABYTE),
                String.valueOf(Files.readAllLines(scratch.resolve("log")).size()),
                timesFloor(cost));
    }

    private void export(String name, String domain) throws IOException, InterruptedException {
        target(name, domain, 3, "--format", "pddl");
    }

    private Expense target(String name, String domain, int most, String... options)
            throws IOException, InterruptedException {
        Expense cost = compile(domain, options);
        row(name, cost, timesFloor(cost), "at most " + most + ": " + Table.verdict(cost.seconds() <= most * floor));
        return cost;
    }

    private void shape(String name, String domain) throws IOException, InterruptedException {
        Expense cost = compile(domain);
        row(name, cost, timesFloor(cost), "");
    }

    private String timesFloor(Expense cost) {
        return format("%.1f × floor", cost.seconds() / floor);
    }

    private static void row(String name, Expense cost, String ratio, String target) {
        Table.row(
                name,
                format("%.2f s", cost.seconds()),
                format("%.0f MB", cost.memory() / MEGABYTE),
                cost.output() == 0 ? "" : format("%.2f MB", cost.output() / MEGABYTE),
                ratio,
                target);
    }

    private Expense compile(String domain, String... options) throws IOException, InterruptedException {
        Path input = Files.writeString(scratch.resolve("input.ccp"), domain);
        Path output = scratch.resolve("output");
        List<String> command = new ArrayList<>(
                List.of(root.resolve("ccp").toString(), "compile", input.toString(), "-o", output.toString()));
        command.addAll(List.of(options));
        Expense cost = timer.measure(RUNS, command.toArray(String[]::new));
        return new Expense(cost.seconds(), cost.memory(), Files.size(output));
    }

    private Expense clingo(int blocks) throws IOException, InterruptedException {
        Path folder = root.resolve("benchmarks/clingo");
        Expense cost = timer.measure(
                1,
                "clingo",
                "--outf=3",
                "-Wnone",
                "-cn=" + blocks,
                folder.resolve("classify.lp").toString(),
                folder.resolve("blocks.lp").toString());
        long lines = Files.readAllLines(scratch.resolve("log")).size();
        if (lines != 2L * blocks * blocks) {
            throw new IOException("clingo did not classify every instance; see " + scratch.resolve("log"));
        }
        return cost;
    }
}
