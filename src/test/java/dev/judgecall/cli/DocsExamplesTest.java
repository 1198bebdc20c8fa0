package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.judgecall.cli.terminal.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the README and docs. A yaml block with {@code players} is judged or tested; if its first line is
 * {@code # name.yaml}, commands on that page can name it. A line that starts with {@code ./judgecall} must not be bad
 * usage. After {@code $ ./judgecall} in a console block comes what it prints, with … for what is left out.
 */
class DocsExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
    private static final Pattern NAMED = Pattern.compile("# ([\\w-]+\\.\\w+)\n");
    private static final Pattern COMMAND = Pattern.compile("(?m)^ *\\./judgecall (.*?)( +#.*)?$");
    private static final Pattern SESSION = Pattern.compile("(?m)^\\$ \\./judgecall (.*)\n((?:(?!\\$ ).*\n)*)");
    private static final Pattern NOT_FOR_A_TEST = Pattern.compile("^serve|^cards update|[|<>$\\\\…]|\\b[A-Z]{3,}\\b");

    @TempDir
    static Path scratch;

    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md") && Files.exists(page)) {
                    collect(page, tests);
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static void collect(Path page, List<DynamicTest> tests) throws IOException {
        String text = Files.readString(page);
        Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String body = block.group(2);
            Matcher named = NAMED.matcher(body);
            if (named.lookingAt()) {
                Files.writeString(folder.resolve(named.group(1)), body);
            } else if (block.group(1).equals("yaml") && ("\n" + body).contains("\nplayers:")) {
                tests.add(dynamicTest(page + ": " + body.lines().findFirst().orElseThrow(), () -> {
                    Run run = Run.of(body, body.contains("\nexpect:") ? "test" : "judge", "-");
                    assertThat(run.exit()).as(run.toString()).isZero();
                }));
            }
            SESSION.matcher(body)
                    .results()
                    .forEach(session -> tests.add(dynamicTest(page + ": " + session.group(1), () -> {
                        Run run = run(session.group(1), folder);
                        String printed = (run.err() + run.out()).replace(folder + "/", "");
                        assertThat(printed).matches(withGaps(session.group(2)));
                    })));
        }
        COMMAND.matcher(text)
                .results()
                .forEach(command -> tests.add(dynamicTest(page + ": " + command.group(1), () -> {
                    Run run = run(command.group(1), folder);
                    assertThat(run.exit()).as(run.err()).isLessThan(Exit.BAD_INPUT);
                })));
    }

    private static Run run(String line, Path folder) {
        assumeFalse(NOT_FOR_A_TEST.matcher(line).find(), "it needs a shell, a server or the network");
        List<String> args = new ArrayList<>();
        StringMatcherFactory matchers = StringMatcherFactory.INSTANCE;
        for (String word : new StringTokenizer(line, matchers.spaceMatcher(), matchers.quoteMatcher()).getTokenList()) {
            boolean usersOwn = word.matches("[\\w-]+(\\.[a-z]+)+|\\.\\./.*") && !Files.exists(Path.of(word));
            boolean onThisPage = usersOwn && !word.startsWith("..") && Files.exists(folder.resolve(word));
            assumeFalse(usersOwn && !onThisPage, word + " stands for a file of the reader's own");
            args.add(onThisPage ? folder.resolve(word).toString() : word);
        }
        return Run.of("", args.toArray(String[]::new));
    }

    private static String withGaps(String shown) {
        return Stream.of(shown.strip().split("\\s*…\\s*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "(?s)\\s*", "\\s*"));
    }
}
