package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.coverage.CardCoverage;
import dev.judgecall.coverage.PoolCoverage;
import dev.judgecall.coverage.UnreadWords;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.card.CardPool;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "coverage",
        description = "Say how much of the cards' rules text is understood, and what is most often not.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall cards coverage --shapes 50",
            "  judgecall cards coverage --cards cards.jsonl.gz --format json"
        })
final class CardsCoverageCommand implements Callable<Integer> {
    private static final int BEST = 1000;
    private static final int SHAPE_WIDTH = 110;

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Option(
            names = "--shapes",
            paramLabel = "N",
            description = "How many of the commonest unread shapes to list. Default: 15.")
    private int shapes = 15;

    @Override
    public Integer call() {
        CardPool pool = common.pool();
        if (pool.size() == 0) {
            throw new BadInputException(new Problem(
                    "cards coverage",
                    0,
                    "",
                    "there is no card data; run `judgecall cards update`, or name a file with --cards"));
        }
        PoolCoverage coverage = PoolCoverage.of(pool);
        Terminal terminal = common.terminal();
        if (common.json()) {
            coverage.cards().forEach(card -> terminal.result(json(card)));
            return Exit.OK;
        }
        terminal.result(terminal.styled(
                Style.BOLD, String.format(Locale.ROOT, "%-12s %7s %16s %16s", "", "cards", "check", "full")));
        row("all", coverage);
        row("best-ranked", coverage.best(BEST));
        terminal.result("\ncheck: nothing on the card can be unread in a state check with no actions");
        terminal.result("full:  every ability can also be cast, activated and resolved");
        list("Commonest unread text that a state check can meet", coverage, UnreadWords::inStateCheck);
        list("Commonest other unread text", coverage, gap -> !gap.inStateCheck());
        return Exit.OK;
    }

    static Node.Mapping json(CardCoverage card) {
        return Node.mapping()
                .put("name", card.name())
                .put("rank", card.rank() == 0 ? Node.of((String) null) : Node.of(card.rank()))
                .put("check", Node.of(card.check()))
                .put("full", Node.of(card.full()));
    }

    private void row(String label, PoolCoverage coverage) {
        if (!coverage.cards().isEmpty()) {
            common.terminal()
                    .result(String.format(
                            Locale.ROOT,
                            "%-12s %7d %8d %6.1f%% %8d %6.1f%%",
                            label,
                            coverage.cards().size(),
                            coverage.count(CardCoverage::check),
                            coverage.percent(CardCoverage::check),
                            coverage.count(CardCoverage::full),
                            coverage.percent(CardCoverage::full)));
        }
    }

    private void list(String heading, PoolCoverage coverage, Predicate<UnreadWords> test) {
        Terminal terminal = common.terminal();
        List<PoolCoverage.Shape> commonest = coverage.commonest(test, Math.max(0, shapes));
        if (!commonest.isEmpty()) {
            terminal.result("\n" + terminal.styled(Style.BOLD, heading));
        }
        for (PoolCoverage.Shape shape : commonest) {
            String text =
                    shape.text().length() > SHAPE_WIDTH ? shape.text().substring(0, SHAPE_WIDTH) + "…" : shape.text();
            terminal.result(Terminal.safe(String.format(Locale.ROOT, "%6d  %s  ", shape.cards(), text))
                    + terminal.styled(Style.FAINT, "[" + shape.part() + "; " + shape.example() + "]"));
        }
    }
}
