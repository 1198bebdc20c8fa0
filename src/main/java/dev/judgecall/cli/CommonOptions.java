package dev.judgecall.cli;

import dev.judgecall.CardData;
import dev.judgecall.HouseRuleException;
import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.CardCache;
import dev.judgecall.magic.card.CardFileException;
import dev.judgecall.magic.card.CardPool;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command takes, and the terminal, the cards and the referee that follow from it. */
final class CommonOptions {
    enum Format {
        TEXT,
        JSON
    }

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--cards",
            paramLabel = "FILE",
            description =
                    "Real cards, from Scryfall or MTGJSON. Repeat it to add a set; the later file wins. Default: JUDGECALL_CARDS, or what `cards update` installed.")
    private List<String> cardFiles = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "FILE.drl",
            description = "House rules to add. They are code: use only files that you trust.")
    private List<Path> ruleFiles = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the results. Default: text.")
    private Format format = Format.TEXT;

    private boolean saidNoCards;

    Terminal terminal() {
        return Main.terminalOf(command);
    }

    boolean json() {
        return format == Format.JSON;
    }

    /** Loads the cards, or throws a {@link BadInputException}. */
    CardData cards() {
        return load(files -> files.isEmpty() ? CardData.installed() : CardData.loadAll(files));
    }

    /** Loads the same cards for the commands that go through them all. */
    CardPool pool() {
        return load(files -> files.isEmpty() ? CardCache.standard().installed() : CardPool.load(files));
    }

    private interface Loader<T> {
        T load(List<Path> files) throws IOException;
    }

    private <T> T load(Loader<T> loader) {
        List<String> files =
                cardFiles.isEmpty() ? List.of(terminal().environment().getOrDefault("JUDGECALL_CARDS", "")) : cardFiles;
        try {
            return loader.load(
                    files.stream().filter(file -> !file.isEmpty()).map(Path::of).toList());
        } catch (CardFileException e) {
            throw new BadInputException(new Problem(e.file(), e.line(), "", e.problem()));
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException(
                    new Problem(String.join(", ", files), 0, "", "could not be read: " + e.getMessage()));
        }
    }

    /** Builds the referee, or throws a {@link BadInputException}. */
    Referee referee() {
        return referee(cards());
    }

    Referee referee(CardData cards) {
        try {
            Referee.Builder builder = Referee.builder().cards(cards);
            ruleFiles.forEach(builder::houseRules);
            return builder.build();
        } catch (HouseRuleException e) {
            throw new BadInputException(
                    e.problems().stream()
                            .map(fault -> new Problem(fault.file(), fault.line(), "", fault.message()))
                            .toList(),
                    0);
        }
    }

    /** Reports input that cannot be used: on standard error, and in JSON also as a line in the result's place. */
    void report(List<Problem> problems) {
        for (Problem problem : problems) {
            // Without card data every real card is unknown, and one example says it all.
            boolean noCards = problem.message().endsWith(BuiltIn.NO_CARD_DATA);
            if (!noCards || !saidNoCards) {
                terminal().remark(problem.toString());
            }
            saidNoCards |= noCards;
        }
        if (json()) {
            terminal().result(VerdictJson.error(problems));
        }
    }

    /** Writes remarks that are no part of the result to standard error. */
    void note(List<Problem> notes) {
        notes.forEach(note -> terminal().remark("note: " + note));
    }
}
