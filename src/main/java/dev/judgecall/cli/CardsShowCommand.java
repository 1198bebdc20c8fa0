package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.coverage.AbilityOutline;
import dev.judgecall.coverage.CardCoverage;
import dev.judgecall.coverage.UnreadWords;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.PrintedCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Show each ability of a card, and how it was read.",
        footerHeading = "%nExamples:%n",
        footer = {"  judgecall cards show Wicked Role", "  judgecall cards show Treasure --format json"})
final class CardsShowCommand implements Callable<Integer> {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Parameters(paramLabel = "NAME", arity = "1..*", description = "The card's name. It needs no quotes.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        PrintedCard printed = find(String.join(" ", words));
        CardCoverage coverage = CardCoverage.of(printed);
        List<Face> faces = printed.read().faces();
        Terminal terminal = common.terminal();
        if (common.json()) {
            terminal.result(CardsCoverageCommand.json(coverage).put("faces", Node.list(faces, CardsShowCommand::json)));
            return Exit.OK;
        }
        faces.forEach(this::show);
        terminal.result("check: " + (coverage.check() ? "yes" : "no") + "   full: " + (coverage.full() ? "yes" : "no"));
        return Exit.OK;
    }

    private PrintedCard find(String name) {
        CardPool pool = common.pool();
        PrintedCard printed = Optional.ofNullable(pool.printed(name)).orElseGet(() -> BuiltIn.printed(name));
        if (printed != null) {
            return printed;
        }
        String nearest = Names.nearest(
                name,
                Stream.concat(pool.names().stream(), BuiltIn.names().stream()).toList());
        String mend = nearest == null ? "" : "; did you mean '" + nearest + "'?";
        if (pool.size() == 0) {
            mend += (nearest == null ? "; no" : " No")
                    + " card data is installed: run `judgecall cards update`, or name a file with --cards";
        }
        throw new BadInputException(new Problem("cards show", 0, "", "no card is named '" + name + "'" + mend));
    }

    private void show(Face face) {
        Terminal terminal = common.terminal();
        String size = face.power() == null ? "" : "  " + face.power() + "/" + face.toughness();
        terminal.result(terminal.styled(Style.BOLD, face.name())
                + Terminal.safe(("  " + face.cost()).stripTrailing() + "  " + face.type() + size));
        String shown = null;
        for (Ability ability : face.abilities()) {
            if (!ability.text().equals(shown)) {
                shown = ability.text();
                terminal.result("\n  " + Terminal.safe(shown));
            }
            List<String> outline = AbilityOutline.outline(ability);
            String status = AbilityOutline.status(ability);
            Style style = UnreadWords.of(ability).isEmpty() ? Style.GREEN : Style.YELLOW;
            terminal.result("    "
                    + terminal.styled(
                            style, ability instanceof Ability.Unread ? status : outline.get(0) + ", " + status));
            outline.stream().skip(1).forEach(line -> terminal.result("      " + terminal.styled(Style.FAINT, line)));
        }
        terminal.result("");
    }

    private static Node json(Face face) {
        return Node.mapping()
                .put("name", face.name())
                .put("type", face.type().toString())
                .put(
                        "abilities",
                        Node.list(
                                face.abilities(),
                                ability -> Node.mapping()
                                        .put("text", ability.text())
                                        .put("status", AbilityOutline.status(ability))
                                        .put("reading", Node.texts(AbilityOutline.outline(ability)))
                                        .put(
                                                "unread",
                                                Node.texts(UnreadWords.of(ability).stream()
                                                        .map(UnreadWords::text)
                                                        .toList()))));
    }
}
